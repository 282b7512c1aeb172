/** False in a page without cross-origin isolation, where kernels run on the calling thread instead. */
export const canShareMemory = typeof SharedArrayBuffer !== 'undefined';

function allocate(bytes: number): ArrayBufferLike {
  return canShareMemory ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

// Arrays from these cross to a worker and back without a copy.
export const sharedUint8 = (length: number): Uint8Array => new Uint8Array(allocate(length));
export const sharedInt32 = (length: number): Int32Array => new Int32Array(allocate(4 * length));
export const sharedFloat64 = (length: number): Float64Array => new Float64Array(allocate(8 * length));

export function sharedCopy(values: Int32Array): Int32Array {
  const copy = sharedInt32(values.length);
  copy.set(values);
  return copy;
}

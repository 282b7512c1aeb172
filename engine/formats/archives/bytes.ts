import { InputError } from '@/engine/core/errors';

export async function bytesOf(blob: Blob, start = 0, end = blob.size): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await blob.slice(start, end).arrayBuffer());
}

/** Whether the bytes at an offset spell a signature, given as one character for each byte. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((character, index) => bytes[offset + index] === character.charCodeAt(0));
}

export function damaged(fileName: string, cause: string): InputError {
  return new InputError(`${fileName} is cut short or damaged: ${cause}.`);
}

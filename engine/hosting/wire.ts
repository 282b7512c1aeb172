/**
 * Plain data as bytes, between the page and the server: the length of a JSON text, that text, and then the
 * contents of typed arrays and blobs. Every list in the text starts with a tag, so data cannot pass for one.
 * Libraries for this either write arrays as text or refuse a column named `__proto__`.
 */

const TYPED_ARRAYS = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};
const LENGTH_BYTES = 4;

const mapValues = (object: object, change: (value: unknown) => unknown) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

export function pack(data: unknown): Blob {
  const parts: (Blob | Uint8Array<ArrayBuffer>)[] = [];
  let size = 0;
  function place(part: (typeof parts)[number]): [start: number, end: number] {
    const start = size;
    size += part instanceof Blob ? part.size : part.length;
    parts.push(part);
    return [start, size];
  }
  function write(value: unknown): unknown {
    if (value === undefined) return ['undefined'];
    if (Object.is(value, -0)) return ['number', '-0'];
    if (typeof value === 'number' && !Number.isFinite(value)) return ['number', String(value)];
    if (value === null || typeof value !== 'object') return value;
    if (Array.isArray(value)) return ['list', Array.from(value, write)];
    if (value instanceof Map) return ['map', write([...value])];
    if (value instanceof Set) return ['set', write([...value])];
    if (value instanceof Blob) return ['blob', value.type, ...place(value)];
    if (!ArrayBuffer.isView(value)) return mapValues(value, write);
    // A copy, since a blob takes no shared memory.
    const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice();
    const [name] = Object.entries(TYPED_ARRAYS).find(([, type]) => value instanceof type) ?? [];
    return ['typed', name, ...place(bytes)];
  }
  const text = new TextEncoder().encode(JSON.stringify(write(data)));
  return new Blob([Uint32Array.of(text.length), text, ...parts]);
}

export function unpack(packed: ArrayBuffer): unknown {
  const [textLength] = new Uint32Array(packed, 0, 1);
  const partsStart = LENGTH_BYTES + textLength;
  const part = (start: number, end: number) => packed.slice(partsStart + start, partsStart + end);
  function read(value: unknown): unknown {
    if (value === null || typeof value !== 'object') return value;
    if (!Array.isArray(value)) return mapValues(value, read);
    const [tag, content, start, end] = value;
    if (tag === 'undefined') return undefined;
    if (tag === 'number') return Number(content);
    if (tag === 'list') return content.map(read);
    if (tag === 'map') return new Map(read(content) as [unknown, unknown][]);
    if (tag === 'set') return new Set(read(content) as unknown[]);
    if (tag === 'blob') return new Blob([part(start, end)], { type: content });
    if (tag === 'typed') return new TYPED_ARRAYS[content as keyof typeof TYPED_ARRAYS](part(start, end));
    throw new Error(`Unknown tag ${tag}`);
  }
  return read(JSON.parse(new TextDecoder().decode(new Uint8Array(packed, LENGTH_BYTES, textLength))));
}

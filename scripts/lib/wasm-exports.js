const HEADER_BYTES = 8;
const EXPORT_SECTION = 7;

/**
 * The number that starts at `at`, in LEB128, and where it ends.
 * @param {Buffer} bytes
 * @param {number} at
 */
function readNumber(bytes, at) {
  let value = 0;
  for (let end = at, scale = 1; ; scale *= 128) {
    const byte = bytes[end++];
    value += (byte & 127) * scale;
    if (byte < 128) return { value, end };
  }
}

/** @type {(value: number) => number[]} */
const numberBytes = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...numberBytes(value >>> 7)]);

/**
 * Each export is a name, a byte for its kind, and an index.
 * @param {Buffer} section
 * @param {(name: string) => boolean} isKept
 */
function keptExports(section, isKept) {
  const kept = [];
  for (let at = readNumber(section, 0).end; at < section.length; ) {
    const length = readNumber(section, at);
    const nameEnd = length.end + length.value;
    const { end } = readNumber(section, nameEnd + 1);
    if (isKept(section.toString('utf8', length.end, nameEnd))) kept.push(section.subarray(at, end));
    at = end;
  }
  return Buffer.concat([Buffer.from(numberBytes(kept.length)), ...kept]);
}

/**
 * A WebAssembly module with only the exports whose names pass, and all of its code.
 * @param {Buffer} bytes
 * @param {(name: string) => boolean} isKept
 */
function filterExports(bytes, isKept) {
  for (let at = HEADER_BYTES; at < bytes.length; ) {
    const size = readNumber(bytes, at + 1);
    const end = size.end + size.value;
    if (bytes[at] === EXPORT_SECTION) {
      const section = keptExports(bytes.subarray(size.end, end), isKept);
      const newSize = Buffer.from(numberBytes(section.length));
      return Buffer.concat([bytes.subarray(0, at + 1), newSize, section, bytes.subarray(end)]);
    }
    at = end;
  }
  return bytes;
}

/**
 * An Emscripten module without the exports that only its extensions could link to. The loader registers
 * each export at every start, and DuckDB has 75,000.
 * @param {Buffer<ArrayBuffer>} bytes
 * @param {string} loader
 */
export function withoutLinkingExports(bytes, loader) {
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(bytes)).map(({ name }) => name);
  const used = new Set([...imported, ...loader.split(/[^\w$]+/)]);
  // The loader builds these two kinds of name as it runs.
  return filterExports(bytes, (name) => name.startsWith('dynCall_') || used.has(name.replace(/^orig\$/, '')));
}

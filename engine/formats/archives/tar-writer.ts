import { Gzip } from 'fflate';

const BLOCK = 512;
const encoder = new TextEncoder();
const octal = (value: number, digits: number) => value.toString(8).padStart(digits, '0');

/** A ustar header without owner or time, so that the same files give the same bytes. */
function header(path: string, size: number): Uint8Array {
  const block = new Uint8Array(BLOCK);
  const put = (at: number, text: string) => block.set(encoder.encode(text), at);
  const isFolder = path.endsWith('/');
  put(0, path);
  put(100, octal(isFolder ? 0o755 : 0o644, 7));
  put(108, octal(0, 7));
  put(116, octal(0, 7));
  put(124, octal(size, 11));
  put(136, octal(0, 11));
  put(148, ' '.repeat(8));
  put(156, isFolder ? '5' : '0');
  put(257, 'ustar\x0000');
  const checksum = block.reduce((sum, byte) => sum + byte, 0);
  put(148, `${octal(checksum, 6)}\0`);
  return block;
}

/** A tar.gz of these texts. A path has at most 100 bytes, and a folder's ends in a slash. */
export function* writeTarGz(files: Iterable<readonly [path: string, text: string]>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const gzip = new Gzip({ level: 3, mtime: 0 }, (piece) => ready.push(piece));
  for (const [path, text] of files) {
    const content = encoder.encode(text);
    const blocks = new Uint8Array(BLOCK * (1 + Math.ceil(content.length / BLOCK)));
    blocks.set(header(path, content.length));
    blocks.set(content, BLOCK);
    gzip.push(blocks);
    yield* ready.splice(0);
  }
  gzip.push(new Uint8Array(2 * BLOCK), true);
  yield* ready;
}

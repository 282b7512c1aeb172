import type { Scanner } from './scanner';

export type Cells = Pick<Scanner, 'bytes' | 'starts' | 'ends' | 'width'>;

const [LF, QUOTE, COMMA] = [...'\n",'].map((character) => character.charCodeAt(0));
const BLOCK_BYTES = 2 ** 23;

const NEEDS_QUOTES = new Uint8Array(256);
// 0xEF starts a byte-order mark, which DuckDB would drop from the start of a block.
for (const byte of [LF, QUOTE, COMMA, 0x0d, 0xef]) NEEDS_QUOTES[byte] = 1;

function copyQuoted(from: Uint8Array, start: number, end: number, to: Uint8Array, offset: number): number {
  let size = offset;
  to[size++] = QUOTE;
  for (let at = start; at < end; at++) {
    if (from[at] === QUOTE) to[size++] = QUOTE;
    to[size++] = from[at];
  }
  to[size++] = QUOTE;
  return size;
}

function copyCell(from: Uint8Array, start: number, end: number, to: Uint8Array, offset: number): number {
  let size = offset;
  for (let at = start; at < end; at++) {
    const byte = from[at];
    if (NEEDS_QUOTES[byte]) return copyQuoted(from, start, end, to, offset);
    to[size++] = byte;
  }
  return size;
}

/** Rows of one width, rewritten in the one strict form of CSV that the database is told to expect. */
export class Block {
  private bytes = new Uint8Array(2 ** 16);
  size = 0;

  constructor(readonly width: number) {}

  get isFull(): boolean {
    return this.size >= BLOCK_BYTES;
  }

  add({ bytes: from, starts, ends, width }: Cells): void {
    const room = this.size + 2 * (ends[width - 1] - starts[0]) + 3 * this.width;
    if (room > this.bytes.length) {
      const larger = new Uint8Array(Math.max(room, 4 * this.bytes.length));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    const { bytes } = this;
    let { size } = this;
    for (let cell = 0; cell < this.width; cell++) {
      if (cell < width) size = copyCell(from, starts[cell], ends[cell], bytes, size);
      bytes[size++] = COMMA;
    }
    bytes[size - 1] = LF;
    this.size = size;
  }

  content(): Uint8Array {
    return this.bytes.slice(0, this.size);
  }
}

import type { RowView } from '@/engine/formats/tables/table';

/** How a file writes its rows. */
export interface Dialect {
  /** One character. A space stands for any run of spaces and tabs. */
  separator: string;
  quote: '"' | "'" | 'none';
  /** Whether a quote inside quotes follows a backslash, instead of being doubled. */
  backslashEscapes: boolean;
  /** The characters that make a line a comment by starting it. */
  commentMarks: string;
}

const [TAB, LF, CR, SPACE, DOUBLE_QUOTE, HASH, APOSTROPHE, BACKSLASH, BRACE] = [...'\t\n\r "#\'\\{'].map(
  (character) => character.charCodeAt(0),
);
const FORMULA_STARTS = [...'=+-@\t\r'].map((character) => character.charCodeAt(0));
const NEEDS_MORE = -1;
const NOT_QUOTED = -2;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/**
 * Splits UTF-8 bytes into rows without making strings. After `next`, cell i is
 * bytes[starts[i] … ends[i] − 1], trimmed or unquoted.
 */
export class Scanner implements RowView {
  bytes: Uint8Array = new Uint8Array(0);
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** The number of cells, empty ones included. */
  count = 0;
  width = 0;
  line = 0;
  /** A comment is one cell, its whole line. */
  isComment = false;
  nextLine = 1;
  private position = 0;
  private isLast = false;
  private readonly separator: number;
  private readonly quote: number;
  private readonly backslashEscapes: boolean;
  private readonly endsCell = new Uint8Array(256);
  private readonly isPadding = new Uint8Array(256);
  private readonly isMark = new Uint8Array(256);
  private readonly quotedCells: number[] = [];

  /** Rows that start above `firstLine` count as blank. */
  constructor(
    dialect: Dialect,
    private readonly firstLine = 1,
  ) {
    this.separator = dialect.separator.charCodeAt(0);
    this.quote = dialect.quote === 'none' ? NOT_QUOTED : dialect.quote.charCodeAt(0);
    this.backslashEscapes = dialect.backslashEscapes;
    for (const byte of [LF, CR, this.separator]) this.endsCell[byte] = 1;
    if (this.separator === SPACE) this.endsCell[TAB] = 1;
    this.isPadding[SPACE] = 1;
    this.isPadding[TAB] = this.separator === TAB ? 0 : 1;
    for (const mark of dialect.commentMarks) this.isMark[mark.charCodeAt(0)] = 1;
  }

  /** The size of the row that is still incomplete. */
  get pending(): number {
    return this.bytes.length - this.position;
  }

  /** Adds bytes, which the scanner may overwrite. */
  feed(more: Uint8Array, isLast = false): void {
    const bytes = new Uint8Array(this.pending + more.length + (isLast ? 1 : 0));
    bytes.set(this.bytes.subarray(this.position));
    bytes.set(more, this.pending);
    if (isLast) bytes[bytes.length - 1] = LF;
    this.bytes = bytes;
    this.position = 0;
    this.isLast = isLast;
  }

  get startsQuoted(): boolean {
    return this.quotedCells[0] === 0;
  }

  isEmpty(column: number): boolean {
    return column >= this.width || this.starts[column] === this.ends[column];
  }

  holds(column: number, text: string): boolean {
    // Nearly every cell differs in its first byte, which spares making a string.
    const first = text.charCodeAt(0);
    if (first < 0x80 && this.bytes[this.starts[column]] !== first) return false;
    return decoder.decode(this.bytes.subarray(this.starts[column], this.ends[column])) === text;
  }

  cells(): string[] {
    return Array.from({ length: this.width }, (_, cell) =>
      decoder.decode(this.bytes.subarray(this.starts[cell], this.ends[cell])),
    );
  }

  /** Moves to the next row, blank or not. False when the bytes hold no more whole rows. */
  next(): boolean {
    const { bytes, starts, ends } = this;
    let at = this.scanCells();
    if (at === NEEDS_MORE || at >= bytes.length) return false;
    if (bytes[at] === CR) {
      if (at + 1 === bytes.length) return false;
      if (bytes[at + 1] === LF) at++;
    }
    this.position = at + 1;
    this.line = this.nextLine++;
    for (const cell of this.quotedCells) this.unquote(cell);
    if (this.line < this.firstLine) this.isComment = false;
    let width = this.line < this.firstLine ? 0 : this.count;
    while (width > 0 && starts[width - 1] === ends[width - 1]) width--;
    this.width = width;
    return true;
  }

  /** Returns where the row's line end is. */
  private scanCells(): number {
    const { bytes, starts, ends, endsCell, isPadding, separator } = this;
    const { length } = bytes;
    let at = this.position;
    this.count = 0;
    this.isComment = false;
    if (this.quotedCells.length > 0) this.quotedCells.length = 0;
    for (;;) {
      while (at < length && isPadding[bytes[at]]) at++;
      if (at >= length) return NEEDS_MORE;
      const first = bytes[at];
      if (separator === SPACE && (first === LF || first === CR)) return at;
      const cell = this.count++;
      const close = first === this.quote ? this.closingQuote(at) : NOT_QUOTED;
      if (close === NEEDS_MORE) return NEEDS_MORE;
      starts[cell] = at;
      if (close !== NOT_QUOTED) {
        this.quotedCells.push(cell);
        ends[cell] = close;
        at = close;
      } else if (cell === 0 && this.isMark[first]) {
        this.isComment = true;
        at = this.lineEnd(at);
      } else if (separator === SPACE && cell >= 2 && (first === BRACE || first === HASH)) {
        // After an edge, NetworkX's dictionary of attributes and a remark both run to the end of the line.
        const isRemark = first === HASH && bytes[at + 1] === SPACE;
        if (isRemark) this.count--;
        if (isRemark || first === BRACE) at = this.lineEnd(at);
      }
      while (at < length && !endsCell[bytes[at]]) at++;
      if (at >= length) return NEEDS_MORE;
      if (close === NOT_QUOTED) {
        let end = at;
        while (end > starts[cell] && isPadding[bytes[end - 1]]) end--;
        ends[cell] = end;
      }
      if (bytes[at] === LF || bytes[at] === CR) return at;
      at++;
    }
  }

  private lineEnd(from: number): number {
    const { bytes } = this;
    let at = from;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    return at;
  }

  /** A cell that goes on after its closing quote, like `"Weird" Al`, was not quoted after all. */
  private closingQuote(open: number): number {
    const { bytes, quote } = this;
    for (let at = open + 1; at < bytes.length; at++) {
      if (bytes[at] === BACKSLASH && this.backslashEscapes) at++;
      else if (bytes[at] === quote) {
        let after = at + 1;
        if (bytes[after] === quote) {
          at++;
          continue;
        }
        while (this.isPadding[bytes[after]] && !this.endsCell[bytes[after]]) after++;
        if (after >= bytes.length) return NEEDS_MORE;
        if (this.endsCell[bytes[after]]) return at;
        if (quote === DOUBLE_QUOTE) return NOT_QUOTED;
      }
    }
    return this.isLast && quote === APOSTROPHE ? NOT_QUOTED : NEEDS_MORE;
  }

  /** Takes out the escapes, in place, and the apostrophe that keeps a spreadsheet from seeing a formula. */
  private unquote(cell: number): void {
    const { bytes, quote } = this;
    const end = this.ends[cell];
    let from = this.starts[cell] + 1;
    let guarded = from;
    while (quote === DOUBLE_QUOTE && bytes[guarded] === APOSTROPHE) guarded++;
    if (guarded > from && FORMULA_STARTS.includes(bytes[guarded])) from++;
    let to = from;
    this.starts[cell] = from;
    for (; from < end; from++) {
      const byte = bytes[from];
      const next = bytes[from + 1];
      if (byte === LF || (byte === CR && next !== LF)) this.nextLine++;
      if (byte === quote && next === quote) from++;
      else if (byte === BACKSLASH && this.backslashEscapes && (next === quote || next === BACKSLASH)) from++;
      bytes[to++] = bytes[from];
    }
    this.ends[cell] = to;
  }
}

import { countOf, formatNumber, quoted } from '@/engine/core/words';
import { EdgeBuffer, MOST_EDGES, MOST_NODES } from '@/engine/formats/parsing/edge-buffer';
import { wordsOf } from '@/engine/formats/parsing/lines';
import { declaredCount, parseNumber, parseWhole } from '@/engine/formats/parsing/numbers';
import type { SourceFile } from '@/engine/formats/source-file';
import type { NumberedGraph } from '@/engine/store/graph';

/** Lower than for a square matrix, since each gets an id of text. */
const MOST_TWO_MODE_NODES = 10_000_000;
/** Network Repository writes one % where the standard has two. */
export const BANNER = /^\s*%%?\s*MatrixMarket\b/i;
const BANNER_WORDS =
  /^(matrix|coordinate|array|real|double|integer|unsigned-integer|complex|pattern|general|(skew-)?symmetric|hermitian)$/;

/** The entry in row i and column j is an edge from i to j (math.nist.gov/MatrixMarket/formats.html). */
export class MatrixParser {
  private kind = new Set<string>();
  private size?: { rows: number; columns: number; entries: number };
  private edges?: EdgeBuffer;
  private valueCount = 0;
  private entries = 0;
  /** Where the next value of a dense array goes. */
  private readonly cell = { row: 0, column: 0 };
  private line = 1;

  constructor(private readonly file: SourceFile) {}

  get isTwoMode(): boolean {
    return this.size?.rows !== this.size?.columns;
  }

  /** Whether only one triangle is listed. */
  private get isHalf(): boolean {
    return this.kind.has('symmetric') || this.kind.has('hermitian') || this.kind.has('skew-symmetric');
  }

  take(text: string, line: number): void {
    this.line = line;
    if (!this.size && BANNER.test(text)) this.readBanner(text);
    const words = wordsOf(text);
    if (words.length === 0 || words[0][0] === '%') return;
    if (this.size) this.readEntry(words, this.size);
    else this.readSize(words);
  }

  finish(): NumberedGraph {
    if (!this.size) throw this.fault('the file is cut short, before the size of the matrix');
    const { rows, columns, entries } = this.size;
    if (this.entries < entries) {
      const declared = countOf(entries, 'entry', 'entries');
      throw this.fault(`the file is cut short, after ${formatNumber(this.entries)} of its ${declared}`);
    }
    const edges = this.edges ?? new EdgeBuffer([]);
    if (!this.isTwoMode) return edges.toGraph(rows, !this.isHalf || this.kind.has('skew-symmetric'));
    const sides = Array.from({ length: rows + columns }, (_, node) => (node < rows ? 'row' : 'column'));
    const ids = sides.map((side, node) => `${side}:${node < rows ? node + 1 : node - rows + 1}`);
    const side = { name: 'side', title: 'side', origin: 'file', values: sides } as const;
    return { ...edges.toGraph(rows + columns, false, [side]), ids };
  }

  private fault(cause: string): Error {
    return this.file.fault(this.line, cause);
  }

  private readBanner(text: string): void {
    const words = wordsOf(text.toLowerCase().replace(BANNER, ''));
    const unknown = words.find((word) => !BANNER_WORDS.test(word));
    if (unknown) throw this.fault(`${quoted(unknown)} is not a kind of matrix that Weft reads`);
    this.kind = new Set(words);
  }

  private readSize(words: string[]): void {
    const count = (at: number, noun: string, most: number) =>
      declaredCount(this.file, this.line, words[at], noun, most);
    const [rows, columns] = [count(0, 'rows', MOST_NODES), count(1, 'columns', MOST_NODES)];
    if (this.isHalf && rows !== columns) throw this.fault('a symmetric matrix must be square');
    if (rows !== columns)
      declaredCount(this.file, this.line, `${rows + columns}`, 'nodes', MOST_TWO_MODE_NODES);
    this.cell.row = this.firstRowOf(0);
    const dense = this.isHalf ? (rows * (rows + 1)) / 2 - rows * this.cell.row : rows * columns;
    this.size = { rows, columns, entries: this.kind.has('array') ? dense : count(2, 'entries', MOST_EDGES) };
  }

  private firstRowOf(column: number): number {
    return this.isHalf ? column + Number(this.kind.has('skew-symmetric')) : 0;
  }

  private readEntry(words: string[], { rows, columns, entries }: NonNullable<MatrixParser['size']>): void {
    if (++this.entries > entries) {
      throw this.fault(`there are more entries than the ${formatNumber(entries)} that the header declares`);
    }
    const isDense = this.kind.has('array');
    const values = isDense ? words : words.slice(2);
    const edges = this.edges ?? this.begin(values.length);
    const row = isDense ? this.cell.row : this.position(words[0], 'row', rows);
    const column = isDense ? this.cell.column : this.position(words[1], 'column', columns);
    if (values.length !== this.valueCount) {
      throw this.fault(`the entry has ${countOf(values.length, 'value')} instead of ${this.valueCount}`);
    }
    const [real, imaginary] = [this.number(values[0]), this.number(values[1])];
    if (isDense && ++this.cell.row === rows) this.cell.row = this.firstRowOf(++this.cell.column);
    if (isDense && real === 0 && imaginary === 0) return;
    edges.add(row, rows === columns ? column : rows + column, real, imaginary);
    if (this.kind.has('skew-symmetric') && row !== column) edges.add(column, row, -real, -imaginary);
  }

  /** Some files that say "pattern" have values all the same. */
  private begin(given: number): EdgeBuffer {
    const mayLackValues = !this.kind.has('array') && (this.kind.has('pattern') || this.kind.size === 0);
    this.valueCount = this.kind.has('complex') ? 2 : mayLackValues ? Math.min(given, 1) : 1;
    this.edges = new EdgeBuffer(['weight', 'imaginary'].slice(0, this.valueCount));
    return this.edges;
  }

  private position(text = '', noun: string, count: number): number {
    const position = parseWhole(text);
    if (position >= 1 && position <= count) return position - 1;
    throw this.fault(`expected a ${noun} from 1 to ${formatNumber(count)}, but found ${quoted(text)}`);
  }

  /** NaN and the infinities are missing values. */
  private number(text = '0'): number {
    const value = parseNumber(text);
    if (!Number.isNaN(value) || /^[+-]?(nan|inf|infinity)$/i.test(text)) return value;
    throw this.fault(`expected a number, but found ${quoted(text)}`);
  }
}

import type { ReadOptions } from '@/engine/formats/options';
import type { Sample } from '@/engine/formats/source-file';
import { commonest } from '@/engine/formats/tables/layout';
import { findEnds, findId } from '@/engine/formats/tables/names';
import type { TableRow } from '@/engine/formats/tables/table';
import { type Dialect, Scanner } from './scanner';

const SAMPLE_ROWS = 500;
/** With room for a long preamble of comments. */
const SAMPLE_LINES = 10_000;
/** The rarer a character is in ordinary text, the more it means when every row has it. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
const COMMENT_MARKS = '#%/';
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(?:[\r\n]|$)/i;

export interface SampleRow extends TableRow {
  isComment: boolean;
  /** The number of cells, trailing empty ones included. */
  count: number;
}

export function sampleRows({ text, isWhole }: Sample, dialect: Dialect): SampleRow[] {
  const scanner = new Scanner(dialect);
  scanner.feed(new TextEncoder().encode(text), isWhole);
  if (SEPARATOR_LINE.test(text)) scanner.next();
  const rows: SampleRow[] = [];
  for (let left = SAMPLE_ROWS; left > 0 && scanner.next(); ) {
    const { line, isComment, count, width, startsQuoted } = scanner;
    if (width > 0) rows.push({ line, isComment, count, startsQuoted, cells: scanner.cells() });
    if (!isComment) left--;
  }
  return rows;
}

export const share = <Item>(items: readonly Item[], test: (item: Item) => unknown): number =>
  items.filter(test).length / (items.length || 1);

/** A mark that starts ids, as in "#tag" or "/wiki/Page", shows itself by starting targets too. */
function commentMarksOf(lines: readonly string[]): string {
  const startsIds = (mark: string) => {
    const edge = new RegExp(`^[${mark}]?[^\\s,;|#%/][^\\s,;|]*[\\s,;|]+[${mark}][\\p{L}\\d]`, 'u');
    return lines.some((line) => edge.test(line));
  };
  return [...COMMENT_MARKS].filter((mark) => !startsIds(mark)).join('');
}

function quoteOf(lines: readonly string[]): Dialect['quote'] {
  const wrapsAll = (line: string) => /^'.*'[\s,;|]*$/.test(line) && !/'\s*[,;|\t]\s*[^'\s,;|]/.test(line);
  return share(lines, wrapsAll) >= 0.5 && wrapsAll(lines[lines.length - 1]) ? "'" : '"';
}

/** Two ids and then numbers with decimal commas, or a dictionary: the commas separate nothing. */
const SPACED_EDGE = /^[^\s,;|]+ +[^\s,;|]+ +(\{.*\}|[-+\d.]+(,\d+)?( +[-+\d.]+(,\d+)?)*)$/;

function scoreOf(separator: string, rows: readonly SampleRow[], lines: readonly string[]): number {
  const usual = commonest(rows.map(({ count }) => count));
  const split = share(rows, ({ count }) => count > 1);
  const even = usual > 1 ? share(rows, ({ count }) => count === usual) : 0;
  const isNamed = rows.slice(0, 20).some(({ cells }) => findEnds(cells));
  let score = split + even / 10;
  if (separator === ' ') {
    const isPlain = lines.every((line) => line.length < 200 && SPACED_EDGE.test(line));
    return (isPlain ? 2 : 0.55) * score + (isNamed && even > 0.5 ? 0.3 : 0);
  }
  if (isNamed) score += 1;
  // In "a,b,x;y" the semicolon is inside a value.
  return share(rows, ({ cells }) => /,\S.*,/.test(cells[0])) > 0.9 && separator !== ',' ? score - 0.2 : score;
}

/** Whether tabs are only one kind of gap in this file, with spaces as another. */
function mixesGaps(tabbed: readonly SampleRow[], spaced: readonly SampleRow[]): boolean {
  const usual = commonest(tabbed.map(({ count }) => count).filter((count) => count > 1));
  if (spaced.some(({ count }) => count !== spaced[0].count)) return false;
  const isNumbers = spaced.every(({ cells }) => cells.every((cell) => /^[-\d.]+$/.test(cell)));
  if (isNumbers && (spaced[0].count === 2 || tabbed.some(({ cells }) => / /.test(cells.join())))) return true;
  return spaced[0].count === usual && tabbed.some(({ count }) => count !== usual);
}

export function sniffDialect(sample: Sample, options: ReadOptions): Dialect {
  const all = sample.text.split(/[\r\n]+/, SAMPLE_LINES).map((line) => line.trim());
  if (!sample.isWhole && all.length > 1) all.pop();
  const commentMarks = commentMarksOf(all);
  const lines = all.filter((line) => line && !commentMarks.includes(line[0]) && !SEPARATOR_LINE.test(line));
  const base = {
    quote: options.quote ?? quoteOf(lines),
    backslashEscapes: /(^|[,;|\t])"[^"\n]*\\"[^",;|\t\r\n]/m.test(sample.text),
    commentMarks,
  };
  const stated = options.separator ?? SEPARATOR_LINE.exec(sample.text)?.[1];
  if (stated && stated < '\x7f') return { ...base, separator: stated };

  const isPunctuatedList = options.role === 'adjacency' && lines.every((line) => /^\S+:(\s|$)/.test(line));
  if (isPunctuatedList) return { ...base, separator: ' ' };

  // A table of ids alone has no separator, whatever its ids contain.
  if (/^"?\w+"?$/.test(lines[0] ?? '') && findId([lines[0]]) === 0) return { ...base, separator: ',' };

  const rowsBy = (separator: string) =>
    sampleRows(sample, { ...base, separator }).filter(({ isComment }) => !isComment);
  let separator = ',';
  let highest = 0;
  for (const candidate of SEPARATORS) {
    if (candidate !== ' ' && !sample.text.includes(candidate)) continue;
    const score = scoreOf(candidate, rowsBy(candidate), lines);
    if (score > highest) [separator, highest] = [candidate, score];
  }
  if (separator === '\t' && mixesGaps(rowsBy('\t'), rowsBy(' '))) separator = ' ';
  return { ...base, separator };
}

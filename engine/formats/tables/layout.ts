import type { ReadOptions } from '@/engine/formats/options';
import { isNumberText } from '@/engine/formats/values';
import { areTwins, findEnds, findId, findQualifiedEnds, isHeadingWord } from './names';
import type { Layout, TableRow } from './table';

const MOST_TITLE_ROWS = 20;

const isGap = (cell = '') => /^(|na|n\/a|null|none|nan|-?inf|-|\\N)$/i.test(cell);
const isValue = (cell: string) => isNumberText(cell) || /^(true|false|\d{4}-\d\d-\d\d.*)$/i.test(cell);
const filled = ({ cells }: TableRow) => cells.filter(Boolean).length;

export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Names down the side and along the top, and only ticks between them: who attended what. */
function isIncidence([corner, ...labels]: readonly string[], body: readonly TableRow[]): boolean {
  const isTicks = ({ cells: [name, ...ticks] }: TableRow) =>
    !isNumberText(name) && ticks.every((tick) => /^[01]?$/.test(tick));
  return corner === '' && labels.length > 1 && body.length > 1 && body.every(isTicks);
}

/** A corner, then labels that the rows repeat down the first column, and numbers between them. */
export function isMatrix(header: readonly string[], body: readonly TableRow[]): boolean {
  if (isIncidence(header, body)) return true;
  const labels = new Set(header.slice(1));
  if (labels.size < 2 || body.length === 0 || body.length > labels.size) return false;
  if (header[0] !== '' && body.length < 2) return false;
  const fits = ({ cells }: TableRow, row: number) =>
    (header[0] === '' ? labels.has(cells[0]) : !isNumberText(header[0]) && cells[0] === header[row + 1]) &&
    cells.slice(1).every((cell) => isGap(cell) || isNumberText(cell));
  return body.every(fits);
}

const countsFrom = (first: number, cells: readonly string[]) =>
  cells.every((cell, at) => cell === String(first + at));

const numbersItsRows = (body: readonly TableRow[]) =>
  [0, 1].some((first) =>
    countsFrom(
      first,
      body.map(({ cells }) => cells[0]),
    ),
  );

/** Whether these are the column numbers that pandas writes for a table without names. */
function isNumbering(cells: readonly string[], body: readonly TableRow[]): boolean {
  if (cells[0] === '') return cells.length > 2 && countsFrom(0, cells.slice(1)) && numbersItsRows(body);
  const areNames = body.length > 1 && body.every((row) => !row.cells.slice(0, 2).some(isNumberText));
  return areNames && countsFrom(0, cells);
}

/** Whether a row names the columns of the rows below. In doubt, it is data. */
function isHeader({ cells }: TableRow, body: readonly TableRow[]): boolean {
  if (isMatrix(cells, body) || isNumbering(cells, body)) return true;
  const ends = findEnds(cells);
  if (ends && !/\d$/.test(cells[ends[0]])) return true;
  const columns = ends ?? [0, 1];
  // "node1" is a heading above "Ana", but an id above "node2".
  const pattern = (cell = '') => cell.replace(/\d+|(?<=[ _])\p{L}$/gu, '0');
  const below = new Set(body.flatMap((row) => columns.map((column) => pattern(row.cells[column]))));
  // A node may be called like a column of its table.
  if (cells[0] === 'id' && !below.has('id')) return true;
  if (columns.some((column) => cells[column] && below.has(pattern(cells[column])))) return false;
  if (ends || findId(cells) !== undefined) return true;
  if (cells.some(isNumberText)) return false;
  if (body.length > 0 && (areTwins(cells[0], cells[1] ?? '') || findQualifiedEnds(cells))) return true;
  if (/^(name|node|vertex)$/i.test(cells[0])) return true;
  // pandas and R leave their column of row numbers unnamed.
  if (cells[0] === '' && cells.length > 2 && body.every((row) => isNumberText(row.cells[0]))) return true;
  const headsValues = (cell: string, column: number) => {
    const values = body.map((row) => row.cells[column]).filter((value) => !isGap(value));
    return !isGap(cell) && !isValue(cell) && values.length > 0 && values.every(isValue);
  };
  return cells.some(headsValues) || cells.filter(isHeadingWord).length >= Math.min(2, cells.length);
}

function isTitle(rows: readonly TableRow[], index: number, width: number): boolean {
  const row = rows[index];
  const next = rows[index + 1];
  if (!next || row.cells.every((cell) => !cell || isNumberText(cell))) return false;
  if (filled(row) === 1) return width > 1;
  if (row.cells.length === width) return false;
  // Words above a table of numbers, or set apart from it by a blank line.
  const numbersFollow = rows.slice(index + 1).every(({ cells }) => cells.every(isNumberText));
  return (
    !findEnds(row.cells) && !row.cells.some(isHeadingWord) && (numbersFollow || next.line > row.line + 1)
  );
}

function firstTableRow(rows: readonly TableRow[]): number {
  const width = commonest(rows.map(({ cells }) => cells.length));
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const named = top.findIndex(({ cells }) => cells.length <= 2 * width + 2 && findEnds(cells));
  if (named > 0) {
    // Rows of data can hold "from" and "to" too, so what is above must differ from a table.
    const { cells, line } = rows[named];
    const isSetApart = line > rows[named - 1].line + 1 || cells.some((cell) => /^source$/i.test(cell));
    const isNarrower = top.slice(0, named).every((row) => filled(row) < cells.length);
    const isAbove = !isHeader(rows[0], rows.slice(1)) || isNarrower;
    if (isAbove && (isSetApart || isNarrower) && isHeader(rows[named], rows.slice(named + 1))) return named;
  }
  let first = 0;
  while (first < MOST_TITLE_ROWS && isTitle(rows, first, width)) first++;
  return first;
}

/** R's `write.table` gives its column of row names no heading at all, not even an empty one. */
function withCorner(cells: string[], body: readonly TableRow[]): string[] | undefined {
  if (body.length === 0 || cells.some(isNumberText)) return undefined;
  if (!body.every((row) => row.cells.length === cells.length + 1)) return undefined;
  const header = ['', ...cells];
  const isNumbered =
    body.length > 1 &&
    countsFrom(
      1,
      body.map((row) => row.cells[0]),
    );
  // Below "source target", the rows "1 2 0.5" and "2 3 0.7" have a weight without a heading instead.
  const areAllNumbers = body.every((row) => row.cells.every(isNumberText));
  const isRowNames =
    isNumbered && cells.length > 1 && (areAllNumbers ? body.length > 9 : !isNumberText(body[0].cells[1]));
  return isRowNames || isMatrix(header, body) ? header : undefined;
}

/** Whether the options settle that there is a header: outright, by the role, or by naming a column. */
function statedHeader(cells: readonly string[], options: ReadOptions): boolean | undefined {
  const { header, role, source, target, weight, id } = options;
  if (header !== undefined) return header;
  if (role === 'matrix' || role === 'adjacency') return role === 'matrix';
  const lower = cells.map((cell) => cell.toLowerCase());
  const isNamed = (place: unknown) =>
    typeof place === 'string' && !isNumberText(place) && lower.includes(place.toLowerCase());
  return [source, target, weight, id].some(isNamed) || undefined;
}

/** Finds the title and the header among a table's first rows, of which there must be one at least. */
export function findLayout(rows: readonly TableRow[], options: ReadOptions = {}): Layout {
  const isBare = statedHeader([], options) === false;
  if (isBare) return { firstLine: rows[0].line, sample: [...rows], titleLines: [] };
  const first = withCorner(rows[0].cells, rows.slice(1)) ? 0 : firstTableRow(rows);
  const titleLines = rows.slice(0, first).map(({ line }) => line);
  const { cells, line } = rows[first];
  const body = rows.slice(first + 1);
  const header = withCorner(cells, body) ?? cells;
  if (header !== cells || (statedHeader(cells, options) ?? isHeader(rows[first], body))) {
    return { header, firstLine: line + 1, sample: body, titleLines };
  }
  return { firstLine: line, sample: rows.slice(first), titleLines };
}

import type { ReadOptions } from '@/engine/formats/options';
import { isGap, isNumberText } from '@/engine/formats/values';
import { isMatrix } from './matrix-shape';
import { areTwins, findEnds, findId, findQualifiedEnds, isHeadingWord } from './names';
import type { TableRow } from './table';

const isValue = (cell: string) => isNumberText(cell) || /^(true|false|\d{4}-\d\d-\d\d.*)$/i.test(cell);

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

/** As "Home Team" and "Away Team" or `n.name` and `m.name` do, unless the names below end in it too. */
function sharesNoun(cells: readonly string[], body: readonly TableRow[]): boolean {
  const nounOf = (cell: string) => /[ ._](\p{L}+)$/u.exec(cell)?.[1].toLowerCase();
  const noun = nounOf(cells[0]);
  const hasNoun = (cell: string) => nounOf(cell) === noun;
  if (!noun || !isHeadingWord(noun) || body.length === 0) return false;
  return cells.slice(1, 3).some(hasNoun) && !body.some((row) => row.cells.some(hasNoun));
}

/** Whether a row names the columns of the rows below. In doubt, it is data. */
export function isHeader({ cells }: TableRow, body: readonly TableRow[]): boolean {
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
  if (sharesNoun(cells, body)) return true;
  if (/^(name|node|vertex)$/i.test(cells[0])) return true;
  // pandas and R leave their column of row numbers unnamed.
  if (cells[0] === '' && cells.length > 2 && body.every((row) => isNumberText(row.cells[0]))) return true;
  const headsValues = (cell: string, column: number) => {
    const values = body.map((row) => row.cells[column]).filter((value) => !isGap(value));
    return !isGap(cell) && !isValue(cell) && values.length > 0 && values.every(isValue);
  };
  return cells.some(headsValues) || cells.filter(isHeadingWord).length >= Math.min(2, cells.length);
}

/** R's `write.table` gives its column of row names no heading at all, not even an empty one. */
export function withCorner(cells: string[], body: readonly TableRow[]): string[] | undefined {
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
  const [{ startsQuoted, cells: first }] = body;
  const isRowNames =
    isNumbered && cells.length > 1 && (startsQuoted || !first.slice(1, 3).some(isNumberText));
  return isRowNames || isMatrix(header, body) ? header : undefined;
}

/** Whether the options settle that there is a header: outright, by the role, or by naming a column. */
export function statedHeader(cells: readonly string[], options: ReadOptions): boolean | undefined {
  const { header, role, source, target, weight, id } = options;
  if (header !== undefined) return header;
  if (role === 'adjacency') return false;
  if (role === 'matrix' && !cells.every(isNumberText)) return true;
  const lower = cells.map((cell) => cell.toLowerCase());
  const isNamed = (place: unknown) =>
    typeof place === 'string' && !isNumberText(place) && lower.includes(place.toLowerCase());
  return [source, target, weight, id].some(isNamed) || undefined;
}

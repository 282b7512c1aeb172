import type { ReadOptions } from '@/engine/formats/options';
import { isNumberText } from '@/engine/formats/values';
import { isHeader, statedHeader, withCorner } from './header';
import { findEnds, isHeadingWord } from './names';
import type { Layout, TableRow } from './table';

const MOST_TITLE_ROWS = 20;

const filled = ({ cells }: TableRow) => cells.filter(Boolean).length;

export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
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
    const below = new Set(rows.slice(named + 1).flatMap((row) => row.cells.slice(0, 2)));
    const isData =
      !isNarrower && (below.size === 0 || rows[0].cells.slice(0, 2).some((cell) => below.has(cell)));
    if (isAbove && !isData && (isSetApart || isNarrower) && isHeader(rows[named], rows.slice(named + 1)))
      return named;
  }
  let first = 0;
  while (first < MOST_TITLE_ROWS && isTitle(rows, first, width)) first++;
  return first;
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

import { isGap, isNumberText } from '@/engine/formats/values';
import type { TableRow } from './table';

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

/** A square of zeros and ones without labels, as NumPy and MATLAB save it. Three columns may be edges. */
export function isBareMatrix(rows: readonly TableRow[]): boolean {
  const size = rows[0]?.cells.length ?? 0;
  const isBit = (cell: string) => /^[01](\.0+)?(e\+?0+)?$/i.test(cell);
  // A large one is longer than the sample.
  const isSquare = rows.length === size || (rows.length >= 100 && rows.length < size);
  return size > 3 && isSquare && rows.every(({ cells }) => cells.length === size && cells.every(isBit));
}

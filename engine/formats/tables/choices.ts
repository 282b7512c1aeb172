import { InputError } from '@/engine/core/errors';
import { countOf, quoted, suggestion } from '@/engine/core/words';
import { describeHeading } from './names';
import type { Table } from './table';

export const cellsOf = ({ sample }: Table, column: number): string[] =>
  sample.map(({ cells }) => cells[column] ?? '');

export const widthOf = ({ header = [], sample }: Table): number =>
  Math.max(header.length, ...sample.map(({ cells }) => cells.length));

/** The column that has this name in any letter case, or this number from 1. */
export function findColumn(table: Table, place: string | number): number | undefined {
  const { header = [] } = table;
  const width = widthOf(table);
  if (typeof place === 'number' && place <= width) return place - 1;
  const name = String(place);
  const lower = name.toLowerCase();
  const number = Number(/^(?:column[ _])?(\d+)$/.exec(lower)?.[1]);
  return [
    header.indexOf(name),
    header.findIndex((heading) => heading.toLowerCase() === lower),
    header.findIndex((heading) => describeHeading(heading).name.toLowerCase() === lower),
    number <= width ? number - 1 : -1,
  ].find((column) => column >= 0);
}

/** The column that the user chose as a table's `purpose`, which must exist. */
export function chosenColumn(table: Table, place: string | number, purpose: string): number {
  const column = findColumn(table, place);
  if (column !== undefined) return column;
  const { header, file } = table;
  const count = countOf(widthOf(table), 'column');
  let hint = ` It has ${count}.`;
  if (typeof place === 'string') {
    hint = header
      ? suggestion(place, header) || ` It has ${header.slice(0, 12).map(quoted).join(', ')}.`
      : ` It has no header, so give a number: it has ${count}.`;
  }
  const named = typeof place === 'string' ? quoted(place) : place;
  throw new InputError(`${file.name} has no column ${named} to use as the ${purpose}.${hint}`);
}

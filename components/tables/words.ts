import { countOf, formatNumber } from '@/engine/core/words';
import type { ColumnInfo, Side } from '@/engine/store/columns';
import type { Bar } from '@/workers/session/bars';
import type { TableRow } from '@/workers/session/tables';

export const rowNoun = (side: Side): string => (side === 'nodes' ? 'node' : 'edge');

export function describeBar({ label, count, selected }: Bar, side: Side): string {
  return `${label}: ${countOf(count, rowNoun(side))}${selected ? `, ${formatNumber(selected)} selected` : ''}`;
}

/** What follows a group's number in a cell. */
export function groupNote({ groupNames }: Pick<TableRow, 'groupNames'>, column: string): string {
  const found = groupNames?.find(([name]) => name === column);
  return found ? ` · ${found[1]}` : '';
}

const lettersOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** "Distance" for `sssp`. A name that SQL and exports use stays in sight, so a title that only repeats it is left out. */
export const meaningOf = ({ name, title }: ColumnInfo): string =>
  lettersOf(name).includes(lettersOf(title)) ? '' : title;

import { countOf, formatNumber } from '@/engine/core/words';
import { wordsInName } from '@/engine/store/amounts';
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

/** "Distance" for `sssp`. The name stays in sight, as SQL and exports use it, so a title that repeats it is left out. */
export function meaningOf({ name, title }: ColumnInfo): string {
  const isPlain = name.includes('_') && wordsInName(name).every((word) => wordsInName(title).includes(word));
  return isPlain || wordsInName(name).join('').includes(wordsInName(title).join('')) ? '' : title;
}

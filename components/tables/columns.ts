import { type ColumnInfo, isNumeric, KEY_NAMES, type Side } from '@/engine/store/columns';
import { labelColumnOf } from '@/engine/store/graph';
import type { Snapshot } from '@/workers/session/snapshot';

export interface TableColumn extends ColumnInfo {
  /** A quantity is set to the right and has a histogram. A group's number is only a name. */
  isQuantity: boolean;
}

export function tableColumns({ facts, styled }: Snapshot, side: Side): TableColumn[] {
  const keys = KEY_NAMES[side].map(
    (name): ColumnInfo => ({ name, title: name, type: 'text', origin: 'file' }),
  );
  const isGrouping = ({ name }: ColumnInfo) =>
    styled.some((written) => written.on === side && written.name === name && written.show === 'color');
  // What was asked for must not be out of sight behind a file's many columns.
  const label = labelColumnOf(facts.columns[side]);
  const precedence = (column: ColumnInfo) => (column === label ? 0 : column.origin === 'step' ? 1 : 2);
  const attributes = facts.columns[side].toSorted((a, b) => precedence(a) - precedence(b));
  return [...keys, ...attributes].map((column) => ({
    ...column,
    isQuantity: isNumeric(column) && !isGrouping(column),
  }));
}

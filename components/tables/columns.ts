import { type ColumnInfo, isNumeric, KEY_NAMES, type Side } from '@/engine/store/columns';
import type { Snapshot } from '@/workers/session/current';

export interface TableColumn extends ColumnInfo {
  /** A quantity is set to the right and has a histogram. A group's number is only a name. */
  isQuantity: boolean;
}

/** A list, such as a route, gets the room that the other columns leave. */
export const widthOf = ({ type }: TableColumn): string =>
  type === 'list' ? 'min-w-33 flex-4' : 'max-w-56 min-w-33 flex-1';

const MIN_COLUMN_WIDTH = 132;

export function tableColumns({ facts, styled }: Snapshot, side: Side): TableColumn[] {
  const keys = KEY_NAMES[side].map(
    (name): ColumnInfo => ({ name, title: name, type: 'text', origin: 'file' }),
  );
  const isGrouping = ({ name }: ColumnInfo) =>
    styled.some((written) => written.on === side && written.name === name && written.show === 'color');
  return [...keys, ...facts.columns[side]].map((column) => ({
    ...column,
    isQuantity: isNumeric(column) && !isGrouping(column),
  }));
}

export const minTableWidth = (columns: TableColumn[]): number => columns.length * MIN_COLUMN_WIDTH;

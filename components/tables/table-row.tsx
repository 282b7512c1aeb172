import type { MouseEvent } from 'react';
import { EditableCell } from '@/components/editing/editable-cell';
import { Swatch } from '@/components/ui/swatch';
import type { Value } from '@/engine/store/database';
import { formatValue } from '@/engine/store/wording';
import type { TableRow as GraphRow } from '@/workers/session/tables';
import { cellPosition, type PlacedColumn } from './use-columns';
import { ROW_HEIGHT } from './use-window';
import { groupNote } from './words';

export type Row = Pick<GraphRow, 'cells' | 'color' | 'item' | 'groupNames'>;

/** More than any column is wide, and than a tooltip should hold. */
const MOST_CHARACTERS = 1000;

/** A value in full, as it is copied. */
export const fullText = (value: Value | undefined): string => String(value ?? '');

interface TableRowProps {
  /** Left out while it is being fetched. */
  row?: Row;
  /** The names that go with the row's cells. */
  names: string[];
  columns: PlacedColumn[];
  /** The column that colours the picture. */
  colorColumn?: string;
  position: number;
  top: number;
  isSelected: boolean;
  /** It only stands in for a row that has yet to arrive. */
  isPassing?: boolean;
  /** One cell of the table takes Tab, and the arrow keys reach the others. */
  tabStop?: number;
  onClick?(event: MouseEvent): void;
}

export function TableRow({ row, names, columns, colorColumn, position, top, ...props }: TableRowProps) {
  return (
    <tr
      aria-rowindex={position + 2}
      inert={props.isPassing}
      aria-current={props.isSelected}
      style={{ top, height: ROW_HEIGHT }}
      className={`absolute flex w-full inert:text-muted/60 border-b border-line/60 ${props.onClick ? 'cursor-pointer select-none' : ''} ${props.isSelected ? 'bg-accent-soft' : 'bg-surface hover:bg-canvas'}`}
      onClick={props.onClick}
    >
      {columns.map((column) => {
        const value = row?.cells[names.indexOf(column.name)];
        const note = row && value !== null && groupNote(row, column.name);
        return (
          <EditableCell
            key={column.name}
            {...{ item: row?.item, column, value }}
            data-cell={`${position} ${column.index}`}
            aria-colindex={column.index + 1}
            tabIndex={column.index === props.tabStop ? 0 : -1}
            title={fullText(value).slice(0, MOST_CHARACTERS)}
            style={cellPosition(column)}
            className={`flex h-full items-center gap-2 bg-inherit px-3.5 py-0 -outline-offset-2 ${column.isQuantity ? 'justify-end tabular-nums' : ''}`}
          >
            {column.name === colorColumn && <Swatch color={row?.color} />}
            <span className="truncate">
              {formatValue(value, column).slice(0, MOST_CHARACTERS)}
              {note && <span className="text-muted">{note}</span>}
            </span>
          </EditableCell>
        );
      })}
    </tr>
  );
}

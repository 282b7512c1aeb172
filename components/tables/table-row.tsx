import { EditableCell } from '@/components/editing/editable-cell';
import { formatValue } from '@/components/ui/format';
import { Swatch } from '@/components/ui/swatch';
import type { TableRow as GraphRow } from '@/workers/session/tables';
import { type TableColumn, widthOf } from './columns';
import { ROW_HEIGHT } from './use-window';

export type Row = Pick<GraphRow, 'cells' | 'color' | 'item'>;

interface TableRowProps {
  row: Row;
  /** The names that go with the row's cells. */
  names: string[];
  columns: TableColumn[];
  /** The column that colours the picture. */
  colorColumn?: string;
  position: number;
  top: number;
  isSelected: boolean;
  /** One row takes Tab, and the arrow keys reach the others. */
  isTabStop: boolean;
  onStep(position: number): void;
  onChoose?(isAdding: boolean): void;
}

export function TableRow({ row, names, columns, colorColumn, position, top, ...props }: TableRowProps) {
  const choose = (event: { shiftKey: boolean; ctrlKey: boolean; metaKey: boolean }) =>
    props.onChoose?.(event.shiftKey || event.ctrlKey || event.metaKey);
  return (
    <tr
      aria-rowindex={position + 2}
      aria-current={props.isSelected}
      tabIndex={props.isTabStop ? 0 : -1}
      style={{ top, height: ROW_HEIGHT }}
      className={`absolute flex w-full border-b border-line/60 -outline-offset-2 ${props.onChoose ? 'cursor-pointer' : ''} ${props.isSelected ? 'bg-accent-soft' : 'hover:bg-canvas'}`}
      onClick={choose}
      onKeyDown={(event) => {
        if (event.key === 'Enter' || event.key === ' ') choose(event);
        else if (event.key === 'ArrowDown') props.onStep(position + 1);
        else if (event.key === 'ArrowUp') props.onStep(position - 1);
        else return;
        event.preventDefault();
      }}
    >
      {columns.map((column) => {
        const value = row.cells[names.indexOf(column.name)];
        return (
          <EditableCell
            key={column.name}
            {...{ item: row.item, column, value }}
            title={String(value ?? '')}
            className={`flex ${widthOf(column)} items-center p-0 ${column.isQuantity ? 'justify-end tabular-nums' : ''}`}
          >
            <span className="flex min-w-0 items-center gap-2 px-4">
              {column.name === colorColumn && <Swatch color={row.color} />}
              <span className="truncate">{formatValue(value, column)}</span>
            </span>
          </EditableCell>
        );
      })}
    </tr>
  );
}

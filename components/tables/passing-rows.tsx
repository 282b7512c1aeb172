import { type Row, TableRow } from './table-row';
import type { PlacedColumn } from './use-columns';
import { ROW_HEIGHT, type TableWindow } from './use-window';

interface PassingRowsProps {
  page: { names: string[]; rows: Row[] };
  columns: PlacedColumn[];
  view: TableWindow;
  width: number;
}

/** While a drag outruns the worker, the last rows to arrive stand in, faded, to show roughly where it is. */
export function PassingRows({ page, columns, view, width }: PassingRowsProps) {
  const rows = page.rows.slice(0, Math.min(view.rowsInView + 1, view.end - view.firstVisible));
  const top = view.headerHeight + view.topOf(view.firstVisible);
  return (
    <table inert className="absolute block opacity-45" style={{ top, width }}>
      <tbody className="block">
        {rows.map((row, index) => (
          <TableRow
            key={index}
            row={row}
            names={page.names}
            columns={columns}
            position={view.firstVisible + index}
            top={index * ROW_HEIGHT}
            isSelected={false}
          />
        ))}
      </tbody>
    </table>
  );
}

import { type Row, TableRow } from './table-row';
import type { PlacedColumn } from './use-columns';
import type { TableWindow } from './use-window';

interface PassingRowsProps {
  page: { names: string[]; rows: Row[] };
  columns: PlacedColumn[];
  view: TableWindow;
}

/** While a drag outruns the worker, the last rows to arrive stand in, faded, to show roughly where it is. */
export function PassingRows({ page, columns, view }: PassingRowsProps) {
  return page.rows
    .slice(0, Math.max(0, view.end - view.start))
    .map((row, index) => (
      <TableRow
        key={index}
        row={row}
        names={page.names}
        columns={columns}
        position={view.start + index}
        top={view.topOf(view.start + index)}
        isSelected={false}
        isPassing
      />
    ));
}

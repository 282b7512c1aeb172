import type { RefObject } from 'react';
import { Message } from '@/components/ui/message';
import { minTableWidth } from './columns';
import { TableHeader, type TableHeaderProps } from './table-header';
import { type Row, TableRow } from './table-row';
import type { useWindow } from './use-window';

interface GridProps<Shown extends Row> extends TableHeaderProps {
  label: string;
  rowCount: number;
  /** What to say when there are no rows. */
  empty: string;
  error?: string;
  scroller: RefObject<HTMLDivElement | null>;
  view: ReturnType<typeof useWindow>;
  /** The rows that have been fetched, and the names that go with their cells. */
  page?: { start: number; names: string[]; rows: Shown[] };
  colorColumn?: string;
  isSelected(row: Shown, position: number): boolean;
  onChoose?(row: Shown, position: number, isAdding: boolean): void;
}

/** A table of any length, of which only the rows in view exist. */
export function Grid<Shown extends Row>(props: GridProps<Shown>) {
  const { scroller, view, page, columns, rowCount, error, onChoose } = props;

  function focusRow(position: number) {
    const row = scroller.current?.querySelector<HTMLElement>(`[aria-rowindex="${position + 2}"]`);
    row?.focus({ preventScroll: true });
    if (row) view.reveal(position);
  }

  return (
    <div ref={scroller} className="h-full overflow-auto [overflow-anchor:none]">
      <table
        aria-label={props.label}
        aria-rowcount={rowCount + 1}
        className="block"
        style={{ minWidth: minTableWidth(columns) }}
      >
        {columns.length > 0 && (
          <TableHeader
            columns={columns}
            histograms={props.histograms}
            height={view.headerHeight}
            sort={props.sort}
            onSort={(next) => {
              props.onSort(next);
              view.reveal(0);
            }}
          />
        )}
        <tbody className="relative block overflow-clip" style={{ height: error ? 0 : view.height }}>
          {page?.rows.map((row, offset) => {
            const position = page.start + offset;
            if (position < view.start || position >= view.end) return null;
            return (
              <TableRow
                key={position}
                row={row}
                names={page.names}
                columns={columns}
                colorColumn={props.colorColumn}
                position={position}
                top={view.topOf(position)}
                isSelected={props.isSelected(row, position)}
                isTabStop={position === view.firstVisible}
                onStep={focusRow}
                onChoose={onChoose && ((isAdding) => onChoose(row, position, isAdding))}
              />
            );
          })}
        </tbody>
      </table>
      <div className="p-4 text-muted empty:hidden">
        {error && <Message tone="error">{error}</Message>}
        {rowCount === 0 && props.empty}
      </div>
    </div>
  );
}

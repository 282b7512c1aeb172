import { type KeyboardEvent, type MouseEvent, type RefObject, useRef } from 'react';
import { copyText } from '@/components/export/copy';
import { Message } from '@/components/ui/message';
import type { TableColumn } from './columns';
import { type Cursor, HEADER_ROW, moveCursor } from './cursor';
import { PassingRows } from './passing-rows';
import { type Headed, TableHeader } from './table-header';
import { fullText, type Row, TableRow } from './table-row';
import { useColumns } from './use-columns';
import { cellOf, useCursor } from './use-cursor';
import type { TableWindow } from './use-window';

const RESIZE_STEPS: Record<string, number | undefined> = { ArrowLeft: -32, ArrowRight: 32 };

interface GridProps<Shown extends Row> extends Headed {
  label: string;
  columns: TableColumn[];
  rowCount: number;
  /** What to say when there are no rows. */
  empty: string;
  error?: string;
  scroller: RefObject<HTMLDivElement | null>;
  view: TableWindow;
  /** The rows that have been fetched, and the names that go with their cells. */
  page?: { start: number; names: string[]; rows: Shown[] };
  colorColumn?: string;
  isSelected(row: Shown, position: number): boolean;
  onChoose?(row: Shown, position: number, isAdding: boolean): void;
  /** Both positions are included. */
  onChooseRange?(first: number, last: number): void;
}

/** A table of any length and width, of which only the cells in view exist. */
export function Grid<Shown extends Row>(props: GridProps<Shown>) {
  const { scroller, view, page, columns, rowCount, error, onChoose, onChooseRange } = props;
  const layout = useColumns(columns, view, page);
  const { cursor, hasFocus, moveTo, ...focusEvents } = useCursor(scroller, rowCount, columns.length);
  const anchor = useRef<number>(undefined);
  const shown = layout.shown(cursor.column);
  const rowAt = (position: number) => page?.rows[position - page.start];

  function extend(from: number, to: number) {
    anchor.current ??= from;
    onChooseRange?.(Math.min(anchor.current, to), Math.max(anchor.current, to));
  }

  function choose(position: number, event: MouseEvent | KeyboardEvent) {
    if (event.shiftKey && onChooseRange) return extend(position, position);
    anchor.current = position;
    const row = rowAt(position);
    if (row) onChoose?.(row, position, event.ctrlKey || event.metaKey);
  }

  function go(from: Cursor, to: Cursor, isExtending: boolean) {
    moveTo(to);
    scroller.current?.scrollTo({ left: layout.scrollLeftFor(to.column) });
    if (to.row === HEADER_ROW || to.row === from.row) return;
    view.reveal(to.row);
    if (isExtending) extend(Math.max(0, from.row), to.row);
    else anchor.current = to.row;
  }

  function onKeyDown(event: KeyboardEvent) {
    const at = cellOf(event.target);
    if (!at || event.defaultPrevented) return;
    const { key, shiftKey } = event;
    const isFar = event.ctrlKey || event.metaKey;
    const next = moveCursor(at, key, isFar, { ...view, rowCount, columnCount: columns.length });
    const widening = at.row === HEADER_ROW && shiftKey && RESIZE_STEPS[key];
    if (widening) layout.resize(columns[at.column].name, (event.target as Element).clientWidth + widening);
    else if (next) go(at, next, shiftKey);
    else if (isFar && key === 'a' && onChooseRange) onChooseRange(0, rowCount - 1);
    else if (isFar && key === 'c' && rowAt(at.row) && !getSelection()?.toString()) copyCell(at);
    else if (at.row !== HEADER_ROW && (key === 'Enter' || key === ' ')) choose(at.row, event);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function copyCell(at: Cursor) {
    const value = page && rowAt(at.row)?.cells[page.names.indexOf(columns[at.column].name)];
    copyText(fullText(value), 'Value copied');
  }

  const isCursorNear = cursor.row >= view.start && cursor.row < view.end;
  const tabRow = isCursorNear || (hasFocus && cursor.row !== HEADER_ROW) ? cursor.row : view.firstVisible;
  const inView = Array.from({ length: Math.max(0, view.end - view.start) }, (_, row) => view.start + row);
  const fetched = inView.filter(rowAt);
  // The row with the focus stays, however far the table is scrolled from it.
  const positions = [...new Set([...fetched, ...(hasFocus && cursor.row >= 0 ? [cursor.row] : [])])];

  return (
    <div
      ref={scroller}
      style={{ scrollPaddingTop: view.headerHeight }}
      className="relative isolate h-full overflow-auto [overflow-anchor:none]"
    >
      <table
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table whose cells take the focus is a grid
        role="grid"
        aria-label={props.label}
        aria-rowcount={rowCount + 1}
        aria-colcount={columns.length}
        className="block min-w-full"
        style={{
          width: layout.width,
          height: error || rowCount === 0 ? undefined : view.headerHeight + view.height,
        }}
        onKeyDown={onKeyDown}
        {...focusEvents}
      >
        {columns.length > 0 && (
          <TableHeader
            columns={shown}
            height={view.headerHeight}
            cursorColumn={cursor.column}
            sort={props.sort}
            summary={props.summary}
            onResize={layout.resize}
            onSort={(next) => {
              props.onSort(next);
              anchor.current = undefined;
              view.reveal(0);
            }}
          />
        )}
        <tbody className="relative block overflow-clip" style={error ? undefined : view.bodyStyle}>
          {positions
            .sort((a, b) => a - b)
            .map((position) => {
              const row = rowAt(position);
              return (
                <TableRow
                  key={position}
                  row={row}
                  names={page?.names ?? []}
                  columns={shown}
                  colorColumn={props.colorColumn}
                  position={position}
                  top={view.topOf(position)}
                  isSelected={row !== undefined && props.isSelected(row, position)}
                  tabStop={position === tabRow ? cursor.column : undefined}
                  onClick={onChoose && ((event) => choose(position, event))}
                />
              );
            })}
          {page && fetched.length === 0 && <PassingRows page={page} columns={shown} view={view} />}
        </tbody>
      </table>
      <div className="sticky left-0 p-4 text-muted empty:hidden">
        {error && <Message tone="error">{error}</Message>}
        {rowCount === 0 && props.empty}
      </div>
    </div>
  );
}

import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import type { Sort } from '@/engine/store/order';
import { HEADER_ROW } from './cursor';
import { cellPosition, type PlacedColumn } from './use-columns';
import { meaningOf } from './words';

export interface Headed {
  sort?: Sort;
  onSort(sort: Sort): void;
  /** What goes under a column's name. */
  summary?(column: PlacedColumn, isTabStop: boolean): ReactNode;
}

interface TableHeaderProps extends Headed {
  columns: PlacedColumn[];
  height: number;
  cursorColumn: number;
  onResize(name: string, width: number): void;
}

function ResizeHandle({ width, onResize }: { width: number; onResize(width: number): void }) {
  const leftEdge = useRef(0);
  return (
    <div
      aria-hidden
      title="Drag to resize, or press Shift and ← or → on the name"
      onPointerDown={({ currentTarget, pointerId, clientX }) => {
        leftEdge.current = clientX - width;
        currentTarget.setPointerCapture(pointerId);
      }}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        if (currentTarget.hasPointerCapture(pointerId)) onResize(clientX - leftEdge.current);
      }}
      className="absolute inset-y-1.5 right-0 w-2 cursor-col-resize touch-none border-r hover:border-r-2 hover:border-accent"
    />
  );
}

export function TableHeader({ columns, height, cursorColumn, sort, summary, ...props }: TableHeaderProps) {
  const Arrow = sort?.descending ? ArrowDown : ArrowUp;
  const direction = sort?.descending ? 'descending' : 'ascending';
  return (
    <thead className="sticky top-0 z-10 block bg-surface">
      <tr aria-rowindex={1} className="relative flex border-b" style={{ height }}>
        {columns.map((column) => {
          const { name, index, isQuantity } = column;
          const meaning = meaningOf(column);
          const isSorted = sort?.column === name;
          return (
            <th
              key={name}
              scope="col"
              aria-label={name}
              aria-colindex={index + 1}
              aria-sort={isSorted ? direction : undefined}
              style={cellPosition(column)}
              className="flex h-full flex-col bg-surface p-0"
            >
              <button
                type="button"
                data-cell={`${HEADER_ROW} ${index}`}
                tabIndex={index === cursorColumn ? 0 : -1}
                onClick={() =>
                  props.onSort({ column: name, descending: isSorted ? !sort.descending : isQuantity })
                }
                className={`flex px-3.5 pt-1.5 pb-0.5 -outline-offset-2 hover:text-accent ${isQuantity ? 'justify-end' : ''}`}
              >
                <span
                  title={meaning ? `${name}: ${meaning}` : name}
                  className="flex max-w-full items-center gap-1 font-semibold"
                >
                  <span className="truncate">{name}</span>
                  {meaning && (
                    <span className="shrink-[99] truncate font-normal text-muted">· {meaning}</span>
                  )}
                  {isSorted && <Arrow size={13} aria-hidden className="shrink-0" />}
                </span>
              </button>
              <div className="flex px-3.5">{summary?.(column, index === cursorColumn)}</div>
              <ResizeHandle width={column.width} onResize={(width) => props.onResize(name, width)} />
            </th>
          );
        })}
      </tr>
    </thead>
  );
}

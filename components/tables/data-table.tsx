import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { engine } from '@/components/state/engine';
import { showError, useAnalysis, useStore } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { useStyle } from '@/components/style/use-style';
import { Message } from '@/components/ui/message';
import type { Side } from '@/engine/store/columns';
import type { Sort } from '@/engine/store/order';
import { minTableWidth, tableColumns } from './columns';
import { TableHeader } from './table-header';
import { TableRow } from './table-row';
import { useWindow } from './use-window';

/** Rows are fetched in steps of this many, with one step to spare on either side. */
const PAGE_ROWS = 50;

function pageAround(start: number, end: number) {
  const first = Math.max(0, Math.floor(start / PAGE_ROWS) - 1);
  return { start: first * PAGE_ROWS, count: (Math.ceil(end / PAGE_ROWS) + 1 - first) * PAGE_ROWS };
}

function Table({ side }: { side: Side }) {
  const snapshot = useAnalysis((analysis) => analysis.snapshot);
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const selection = useStore((state) => state.selection);
  const selected = useMemo(() => new Set(selection), [selection]);
  const shown = useStyle();
  const columns = tableColumns(snapshot, side);
  const rowCount = side === 'nodes' ? snapshot.facts.nodeCount : snapshot.facts.edgeCount;

  // Until the user sorts, the nodes that are drawn largest come first.
  const [chosenSort, setSort] = useState<Sort>();
  const bySize = side === 'nodes' && shown.size ? { column: shown.size.name, descending: true } : undefined;
  const sort = [chosenSort, bySize].find((option) => columns.some(({ name }) => name === option?.column));

  const scroller = useRef<HTMLDivElement>(null);
  const view = useWindow(scroller, rowCount);
  const { answer: page, error } = useAnswer('tablePage', {
    side,
    sort,
    style,
    ...pageAround(view.start, view.end),
  });

  const reveal = useEffectEvent((position: number) => view.reveal(position));
  const locate = useEffectEvent((node: number) => engine.ask('positionOf', { sort, node }));
  useEffect(() => {
    if (side === 'nodes' && selection.length === 1) locate(selection[0]).then(reveal, showError);
  }, [side, selection]);

  function focusRow(position: number) {
    const row = scroller.current?.querySelector<HTMLElement>(`[aria-rowindex="${position + 2}"]`);
    row?.focus({ preventScroll: true });
    if (row) view.reveal(position);
  }

  return (
    <div ref={scroller} className="h-full overflow-auto [overflow-anchor:none]">
      <table
        aria-label={side === 'nodes' ? 'Nodes' : 'Edges'}
        aria-rowcount={rowCount + 1}
        className="block"
        style={{ minWidth: minTableWidth(columns) }}
      >
        <TableHeader
          side={side}
          columns={columns}
          sort={sort}
          onSort={(next) => {
            setSort(next);
            view.reveal(0);
          }}
        />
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
                colorColumn={shown.color?.name}
                position={position}
                top={view.topOf(position)}
                isSelected={row.nodes.every((node) => selected.has(node))}
                isTabStop={position === view.firstVisible}
                onStep={focusRow}
              />
            );
          })}
        </tbody>
      </table>
      <div className="p-4 text-muted empty:hidden">
        {error && <Message tone="error">{error}</Message>}
        {rowCount === 0 && `This graph has no ${side}.`}
      </div>
    </div>
  );
}

/** A new graph starts at its first row, with no sort left over. */
export function DataTable({ side }: { side: Side }) {
  const shape = useAnalysis(({ snapshot }) => snapshot.shape);
  return <Table key={shape} side={side} />;
}

import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { engine } from '@/components/state/engine';
import { select, toggleSelected } from '@/components/state/selection';
import { showError, useAnalysis, useStore } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { useStyle } from '@/components/style/use-style';
import type { Side } from '@/engine/store/columns';
import type { Sort } from '@/engine/store/order';
import { tableColumns } from './columns';
import { Grid } from './grid';
import { useWindow } from './use-window';

const HEADER_WITH_HISTOGRAMS = 48;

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
  const view = useWindow(scroller, rowCount, HEADER_WITH_HISTOGRAMS);
  const { answer: histograms } = useAnswer('histograms', side);
  const { answer: page, error } = useAnswer('tablePage', {
    side,
    sort,
    style,
    ...view.page,
  });

  const reveal = useEffectEvent((position: number) => view.reveal(position));
  const locate = useEffectEvent((node: number) => engine.ask('positionOf', { sort, node }));
  useEffect(() => {
    if (side === 'nodes' && selection.length === 1) locate(selection[0]).then(reveal, showError);
  }, [side, selection]);

  return (
    <Grid
      label={side === 'nodes' ? 'Nodes' : 'Edges'}
      empty={`This graph has no ${side}.`}
      {...{ scroller, view, columns, histograms, rowCount, page, error, sort }}
      colorColumn={side === 'nodes' ? shown.color?.name : undefined}
      onSort={setSort}
      isSelected={({ nodes }) => nodes.every((node) => selected.has(node))}
      onChoose={({ nodes }, _, isAdding) => (isAdding ? toggleSelected(nodes) : select([...new Set(nodes)]))}
    />
  );
}

/** A new graph starts at its first row, with no sort left over. */
export function DataTable({ side }: { side: Side }) {
  const shape = useAnalysis(({ snapshot }) => snapshot.shape);
  return <Table key={shape} side={side} />;
}

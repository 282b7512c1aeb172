import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { useSteadyShape } from '@/components/filters/steady';
import { engine } from '@/components/state/engine';
import { select, toggleSelected } from '@/components/state/selection';
import { selectFound, useSelectionVersion } from '@/components/state/shared-selection';
import { showError, useAnalysis, useStore } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { useStyle } from '@/components/style/use-style';
import { Check } from '@/components/ui/check';
import { KEY_NAMES, type Side } from '@/engine/store/columns';
import { tableColumns } from './columns';
import { Grid } from './grid';
import { HeaderBars } from './header-bars';
import { useSort } from './use-sort';
import { useWindow } from './use-window';

const HEADER_WITH_HISTOGRAMS = 50;

function Table({ side }: { side: Side }) {
  const snapshot = useAnalysis((analysis) => analysis.snapshot);
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const selection = useStore((state) => state.selection);
  const selected = useMemo(() => new Set(selection), [selection]);
  const shown = useStyle();
  const columns = tableColumns(snapshot, side);
  const [onlySelected, setOnlySelected] = useState(false);
  const selectionVersion = useSelectionVersion();
  const { answer: selectedCount = 0 } = useAnswer('selectedCount', { side, selectionVersion });
  const total = side === 'nodes' ? snapshot.facts.nodeCount : snapshot.facts.edgeCount;
  const rowCount = onlySelected ? selectedCount : total;

  const { sort, setSort } = useSort(side, columns);

  const scroller = useRef<HTMLDivElement>(null);
  const view = useWindow(scroller, rowCount, HEADER_WITH_HISTOGRAMS);
  const table = onlySelected ? { side, sort, onlySelected, selectionVersion } : { side, sort };
  const { answer: page, error } = useAnswer(
    'tablePage',
    { ...table, style, ...view.page },
    { showsLate: true },
  );

  const reveal = useEffectEvent((position: number) => view.reveal(position));
  const locate = useEffectEvent((node: number) => engine.ask('positionOf', { sort, node }));
  useEffect(() => {
    if (side === 'nodes' && selection.length === 1 && !onlySelected)
      locate(selection[0]).then(reveal, showError);
  }, [side, selection, onlySelected]);

  const onlySelectedSwitch = (
    <div className="-mt-1 text-xs font-normal whitespace-nowrap text-muted">
      <Check isOn={onlySelected} onChange={setOnlySelected}>
        Only selected
      </Check>
    </div>
  );

  return (
    <Grid
      label={side === 'nodes' ? 'Nodes' : 'Edges'}
      empty={
        total > 0
          ? `No ${side} are selected. Click a bar above, or untick “Only selected”.`
          : `This graph has no ${side}.`
      }
      {...{ scroller, view, columns, rowCount, page, error, sort }}
      colorColumn={side === 'nodes' ? shown.color?.name : undefined}
      onSort={setSort}
      summary={(column, isTabStop) => {
        if (column.index === 0) return onlySelectedSwitch;
        return !KEY_NAMES[side].includes(column.name) && <HeaderBars {...{ side, column, isTabStop }} />;
      }}
      onChooseRange={(first, last) => {
        if (!onlySelected) selectFound(engine.ask('nodesInRange', { ...table, first, last }));
      }}
      isSelected={({ nodes }) => nodes.every((node) => selected.has(node))}
      onChoose={({ nodes }, _, isAdding) => {
        if (isAdding) toggleSelected(nodes);
        // Among the selected rows, choosing one would take all the others away.
        else if (!onlySelected) select([...new Set(nodes)]);
      }}
    />
  );
}

/** A new graph starts at its first row, with no sort left over. */
export function DataTable({ side }: { side: Side }) {
  return <Table key={useSteadyShape()} side={side} />;
}

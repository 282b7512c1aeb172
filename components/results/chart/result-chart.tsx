import { useState } from 'react';
import { select, toggleSelected } from '@/components/state/selection';
import { useAnalysis, useStore } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { Message } from '@/components/ui/message';
import type { TableChart } from '@/engine/operations/operation';
import { SeriesList } from './series-list';
import { type Cursor, SeriesPlot } from './series-plot';
import { describeOmissions } from './words';

interface ResultChartProps {
  tableKey: number;
  chart: TableChart;
  cursor?: Cursor;
}

/** The chart that an operation declares for its table. */
export default function ResultChart({ tableKey, chart, cursor }: ResultChartProps) {
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const selection = useStore((state) => state.selection);
  const { answer, error } = useAnswer('resultChart', { key: tableKey, chart, style });
  const [pointedAt, setPointedAt] = useState<number>();
  // A series that is no node can still be made to stand out.
  const [picked, setPicked] = useState<number>();
  if (error) return <Message tone="error">{error}</Message>;
  if (!answer) return <div aria-busy />;
  const { series } = answer;
  if (series.length === 0) return <p className="p-4 text-muted">No row of the table has values to draw.</p>;

  const chosen = series.flatMap(({ node }, index) =>
    (node === undefined ? index === picked : selection.includes(node)) ? [index] : [],
  );

  function choose(index: number, isAdding: boolean) {
    const { node } = series[index];
    if (node === undefined) setPicked(index === picked ? undefined : index);
    else if (isAdding || chosen.includes(index)) toggleSelected([node]);
    else select([node]);
  }

  const shared = { chart, series, onChoose: choose, onPoint: setPointedAt };
  const stressed = pointedAt === undefined ? chosen : [...chosen, pointedAt];
  return (
    <div data-tall="0.42" className="@container h-full">
      <div className="flex h-full min-h-32 @max-lg:h-auto @max-lg:flex-col">
        <figure className="flex min-w-0 flex-col pl-2 @max-lg:h-56 @lg:flex-1">
          <SeriesPlot {...shared} stressed={stressed} cursor={cursor} />
          <figcaption className="px-2 pb-1 text-xs text-muted empty:hidden">
            {describeOmissions(answer)}
          </figcaption>
        </figure>
        {chart.series && (
          <div className="shrink-0 overflow-y-auto p-2 @lg:w-52 @lg:border-l">
            <h3 className="eyebrow px-2 pb-0.5">{chart.series.title}</h3>
            <SeriesList {...shared} at={cursor?.at} chosen={chosen} />
          </div>
        )}
      </div>
    </div>
  );
}

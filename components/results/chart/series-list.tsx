import { Swatch } from '@/components/ui/swatch';
import type { TableChart } from '@/engine/operations/operation';
import type { Series } from '@/workers/session/result-chart';
import { colorOfSeries } from './draw';
import { formatHeight } from './words';

interface SeriesListProps {
  chart: TableChart;
  series: Series[];
  /** Values are read at this place on the horizontal axis, or else at the end. */
  at?: number;
  chosen: number[];
  onChoose(index: number, isAdding: boolean): void;
  onPoint(index: number | undefined): void;
}

/** The chart's legend, and the keyboard's way to its lines. */
export function SeriesList({ chart, series, at, chosen, onChoose, onPoint }: SeriesListProps) {
  return (
    <ul aria-label={chart.series?.title}>
      {series.map(({ label, points }, index) => {
        const point = points.findLast(([x]) => at === undefined || x <= at);
        return (
          <li key={index}>
            <button
              type="button"
              title={label}
              aria-pressed={chosen.includes(index)}
              onClick={({ shiftKey }) => onChoose(index, shiftKey)}
              onPointerEnter={() => onPoint(index)}
              onPointerLeave={() => onPoint(undefined)}
              className="flex h-6 w-full items-center gap-2 rounded px-2 text-left -outline-offset-2 hover:bg-accent-soft aria-pressed:bg-accent-soft aria-pressed:font-semibold"
            >
              <Swatch color={colorOfSeries(chart, index)} />
              <span className="truncate">{label}</span>{' '}
              {index === 0 && chart.series?.firstIs && (
                <span className="text-xs text-muted">{chart.series.firstIs} </span>
              )}
              <span className="ml-auto text-xs text-muted tabular-nums">
                {point ? formatHeight(chart, series[index], point[1]) : '–'}
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}

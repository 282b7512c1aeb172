import { Swatch } from '@/components/ui/swatch';
import { formatNumber } from '@/engine/core/words';
import type { Series } from '@/workers/session/result-chart';
import { colorOfSeries } from './draw';

interface SeriesListProps {
  title: string;
  series: Series[];
  /** Values are read at this place on the horizontal axis, or else at the end. */
  at?: number;
  chosen: number[];
  onChoose(index: number, isAdding: boolean): void;
  onPoint(index: number | undefined): void;
}

/** The chart's legend, and the keyboard's way to its lines. */
export function SeriesList({ title, series, at, chosen, onChoose, onPoint }: SeriesListProps) {
  return (
    <ul aria-label={title}>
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
              <Swatch color={colorOfSeries(index)} />
              <span className="flex-1 truncate">{label}</span>{' '}
              <span className="text-xs text-muted tabular-nums">{point ? formatNumber(point[1]) : '–'}</span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}

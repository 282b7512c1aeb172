import { countOf, formatNumber } from '@/engine/core/words';
import type { TableChart } from '@/engine/operations/operation';
import type { ChartFigures, Point, Series } from '@/workers/session/result-chart';

function describeLine({ label, points }: Series): string {
  const heights = points.map(([, y]) => y);
  const [first, last, highest] = [heights[0], heights[heights.length - 1], Math.max(...heights)].map(
    formatNumber,
  );
  return `${label} goes from ${first} to ${last}, and is at most ${highest}.`;
}

/** The chart for someone who cannot see it. */
export function describeChart({ kind, x, y }: TableChart, series: Series[]): string {
  const placeOf = ([across, up]: Point) =>
    `${x.title} ${formatNumber(across)}, ${y.title} ${formatNumber(up)}`;
  const describePoint = ({ label, points }: Series) => `${label}: ${placeOf(points[points.length - 1])}.`;
  const parts = series.map(kind === 'lines' ? describeLine : describePoint);
  return `${kind === 'lines' ? 'Line' : 'Scatter'} chart of ${y.title} by ${x.title}. ${parts.join(' ')}`;
}

/** What the table has and the chart does not show. */
export function describeOmissions({ series, seriesCount, unplaced, isThinned }: ChartFigures): string {
  const omissions = [
    series.length < seriesCount && `The first ${series.length} of ${formatNumber(seriesCount)} are drawn.`,
    unplaced > 0 && `${countOf(unplaced, 'row has', 'rows have')} no place on the axes.`,
    isThinned && 'Long lines are thinned, keeping their peaks.',
  ];
  return omissions.filter(Boolean).join(' ');
}

import { countOf, formatNumber } from '@/engine/core/words';
import type { TableChart } from '@/engine/operations/operation';
import type { ChartFigures, Point, Series } from '@/workers/session/result-chart';

/** On a linear axis, this share of a line's peak is rounding error, and 6.94e-18 would read as large. */
const NEGLIGIBLE = 1e-6;

/** One of a series' values, for reading. */
export function formatHeight({ y }: TableChart, { points }: Series, height: number): string {
  const isNegligible =
    !y.isLog && points.some(([, other]) => Math.abs(height) < NEGLIGIBLE * Math.abs(other));
  return formatNumber(isNegligible ? 0 : height);
}

function describeLine(chart: TableChart, line: Series): string {
  const heights = line.points.map(([, y]) => y);
  const [first, last, highest] = [heights[0], heights[heights.length - 1], Math.max(...heights)].map(
    (height) => formatHeight(chart, line, height),
  );
  return `${line.label} goes from ${first} to ${last}, and is at most ${highest}.`;
}

/** The chart for someone who cannot see it. */
export function describeChart(chart: TableChart, series: Series[]): string {
  const { kind, x, y } = chart;
  const placeOf = ([across, up]: Point) =>
    `${x.title} ${formatNumber(across)}, ${y.title} ${formatNumber(up)}`;
  const describePoint = ({ label, points }: Series) => `${label}: ${placeOf(points[points.length - 1])}.`;
  const parts = series.map((one) => (kind === 'lines' ? describeLine(chart, one) : describePoint(one)));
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

import * as Plot from '@observablehq/plot';
import { axis, type Paper, plot } from '@/components/charts/drawing';
import type { ChartAxis, TableChart } from '@/engine/operations/operation';
import { cssColor, GROUP_COLORS } from '@/engine/scene/palette';
import type { Point, Series } from '@/workers/session/result-chart';

/** How far the pointer may be from a line or a point, in pixels, and still be on it. */
const REACH = 8;
const MOST_DOTTED = 30;

export function colorOfSeries({ series }: TableChart, index: number): string {
  const place = series?.firstIs ? index - 1 : index;
  return place < 0 ? 'var(--color-ink)' : cssColor(GROUP_COLORS[place % GROUP_COLORS.length]);
}

/** Counts, such as batches or epochs, have no ticks between them. */
function scaleFor({ title, isLog = false }: ChartAxis, values: number[]): Plot.ScaleOptions {
  const scale = axis(title, isLog);
  const distinct = [...new Set(values)];
  return distinct.length <= 12 && distinct.every(Number.isInteger) ? { ...scale, ticks: distinct } : scale;
}

function distanceToSegment([x, y]: Point, [fromX, fromY]: Point, [toX, toY]: Point): number {
  const [across, down] = [toX - fromX, toY - fromY];
  const along = ((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2 || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.hypot(x - fromX - share * across, y - fromY - share * down);
}

/** `stressed` holds the places of the series that stand out from the rest. */
export function drawSeries(chart: TableChart, series: Series[], stressed: number[], paper: Paper) {
  const isLines = chart.kind === 'lines';
  const marks = series.map(({ label, points }, index) => {
    const color = colorOfSeries(chart, index);
    const isStressed = stressed.includes(index);
    const opacity = isStressed || stressed.length === 0 ? 1 : 0.3;
    const text = { text: () => label, dy: -12, fill: paper.inks.ink, stroke: paper.inks.surface, opacity };
    if (!isLines)
      return [Plot.dot(points, { fill: color, r: 5, opacity }), Plot.text(points.slice(-1), text)];
    return [
      Plot.line(points, { stroke: color, strokeWidth: isStressed ? 2.75 : 1.5, opacity }),
      points.length <= MOST_DOTTED ? Plot.dot(points, { fill: color, r: 2.5, opacity }) : null,
    ];
  });
  const across = series.flatMap(({ points }) => points.map(([x]) => x));
  const { svg, x, y } = plot(paper, {
    x: { ...scaleFor(chart.x, across), grid: !isLines, inset: isLines ? 0 : 40 },
    y: { ...axis(chart.y.title, chart.y.isLog ?? false), grid: true, nice: true, insetTop: isLines ? 0 : 16 },
    marks,
  });

  /** The place of the nearest series within reach of a pixel. */
  function seriesAt(pixel: Point): number | undefined {
    const distances = series.map(({ points }) => {
      const drawn = points.map(([left, up]): Point => [x.pixel(left), y.pixel(up)]);
      const reached = (point: Point, index: number) => (isLines && drawn[index + 1]) || point;
      return Math.min(...drawn.map((point, index) => distanceToSegment(pixel, point, reached(point, index))));
    });
    const least = Math.min(...distances);
    return least <= REACH ? distances.indexOf(least) : undefined;
  }

  return { svg, x, y, seriesAt };
}

import * as Plot from '@observablehq/plot';
import { distanceToSegment } from '@/components/canvas/geometry';
import { axis, type Paper, plot } from '@/components/charts/drawing';
import { cssColor } from '@/engine/core/colors';
import type { ChartAxis, TableChart } from '@/engine/operations/operation';
import { GROUP_COLORS } from '@/engine/scene/palette';
import type { Point, Series } from '@/workers/session/result-chart';
import { halfWidth, labelOffsets } from './labels';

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

/** In pixels. Any more, and a phone would have no room left for the points. */
const WIDEST_INSET = 80;

function axesFor({ kind, x, y }: TableChart, series: Series[]): Plot.PlotOptions {
  const upright = { ...axis(y.title, y.isLog ?? false), grid: true, nice: true };
  const across = series.flatMap(({ points }) => points.map(([value]) => value));
  if (kind === 'lines') return { x: scaleFor(x, across), y: upright };
  // The insets leave room for labels.
  const inset = Math.min(WIDEST_INSET, Math.max(0, ...series.map(({ label }) => halfWidth(label))));
  return { x: { ...axis(x.title, x.isLog ?? false), grid: true, inset }, y: { ...upright, inset: 20 } };
}

/** `stressed` holds the places of the series that stand out from the rest. */
export function drawSeries(chart: TableChart, series: Series[], stressed: number[], paper: Paper) {
  const isLines = chart.kind === 'lines';
  const opacityOf = (index: number) => (stressed.length === 0 || stressed.includes(index) ? 1 : 0.3);
  const marks = series.map(({ points }, index) => {
    const [color, opacity] = [colorOfSeries(chart, index), opacityOf(index)];
    if (!isLines) return Plot.dot(points, { fill: color, r: 5, opacity });
    return [
      Plot.line(points, { stroke: color, strokeWidth: stressed.includes(index) ? 2.75 : 1.5, opacity }),
      points.length <= MOST_DOTTED ? Plot.dot(points, { fill: color, r: 2.5, opacity }) : null,
    ];
  });
  const axes = axesFor(chart, series);
  const { svg, x, y } = plot(paper, { ...axes, marks });
  const pixelOf = ([across, up]: Point): Point => [x.pixel(across), y.pixel(up)];

  /** Labels are placed in pixels, which only a first drawing can give. */
  function withLabels(): SVGSVGElement {
    const ends = series.map(({ points }) => points[points.length - 1]);
    const offsets = labelOffsets(
      series.map(({ label }, index) => ({ text: label, at: pixelOf(ends[index]) })),
      paper.width,
    );
    const inks = { fill: paper.inks.ink, stroke: paper.inks.surface };
    const labels = offsets.map((offset, index) =>
      offset === undefined
        ? null
        : Plot.text([ends[index]], {
            ...inks,
            text: () => series[index].label,
            ...offset,
            opacity: opacityOf(index),
          }),
    );
    return plot(paper, { ...axes, marks: [marks, labels] }).svg;
  }

  /** The place of the nearest series within reach of a pixel. */
  function seriesAt(pixel: Point): number | undefined {
    const distances = series.map(({ points }) => {
      const drawn = points.map(pixelOf);
      const reached = (point: Point, index: number) => (isLines && drawn[index + 1]) || point;
      return Math.min(...drawn.map((point, index) => distanceToSegment(pixel, point, reached(point, index))));
    });
    const least = Math.min(...distances);
    return least <= REACH ? distances.indexOf(least) : undefined;
  }

  return { svg: isLines ? svg : withLabels(), x, y, seriesAt };
}

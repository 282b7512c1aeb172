import * as Plot from '@observablehq/plot';
import { countOf, formatNumber } from '@/engine/core/words';
import type { FiguresOf } from '@/workers/session/charts/chart';
import { leftOutWords } from './distribution';
import { axis, type Drawing, plot, type Sheet, type Target } from './drawing';

const MANY_POINTS = 500;

export function drawScatter({ points, total, leftOut }: FiguresOf<'scatter'>, sheet: Sheet): Drawing {
  const { chart, inks, colors } = sheet;
  const colored = points.map((point, index) => ({ ...point, color: colors[index] ?? inks.accent }));
  const selected = colored.filter(({ isSelected }) => isSelected);
  const r = points.length > MANY_POINTS ? 2 : 3.5;
  const dot = { x: 'x', y: 'y', fill: 'color', r };
  const { svg, x, y } = plot(sheet, {
    x: { ...axis(chart.x.title, chart.logX), grid: true },
    y: { ...axis(chart.y.title, chart.logY), grid: true },
    color: { type: 'identity' },
    inset: 8,
    marks: [
      Plot.dot(colored, { ...dot, fillOpacity: selected.length > 0 ? 0.3 : 0.75 }),
      Plot.dot(selected, { ...dot, r: r + 1, stroke: inks.ink, strokeWidth: r / 2.5 }),
    ],
  });
  const targets = points.map(
    (point): Target => ({
      x: [x.pixel(point.x) - 5, x.pixel(point.x) + 5],
      y: [y.pixel(point.y) - 5, y.pixel(point.y) + 5],
      words: `${point.label}: ${chart.x.title} ${formatNumber(point.x)}, ${chart.y.title} ${formatNumber(point.y)}`,
      part: { x: [point.x, point.x], y: [point.y, point.y] },
    }),
  );
  const shown =
    points.length < total
      ? `A sample of ${formatNumber(points.length)} of ${countOf(total, 'node')}, with the extremes; the rest can be selected too.`
      : `${countOf(total, 'node')}.`;
  return {
    svg,
    caption: shown + leftOutWords(leftOut, chart),
    targets,
    isAcrossOnly: false,
    partIn: (box) => ({ x: x.values(box.x), y: y.values(box.y) }),
  };
}

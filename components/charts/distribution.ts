import * as Plot from '@observablehq/plot';
import { describeBar, rowNoun } from '@/components/tables/words';
import { countOf, formatNumber, formatPercent } from '@/engine/core/words';
import type { Chart } from '@/engine/scene/chart';
import type { FiguresOf } from '@/workers/session/charts/chart';
import type { TailStep } from '@/workers/session/charts/distribution';
import { axis, barsIn, type Drawing, formatTick, plot, type Sheet, spanOf, type Target } from './drawing';

export function leftOutWords(count: number, { on, kind, logX, logY }: Chart): string {
  if (count === 0) return '';
  const isLog = logX || (logY && kind === 'scatter');
  return ` Left out: ${countOf(count, rowNoun(on))} with no value${isLog ? ' above zero' : ''}.`;
}

/** A log axis has no zero for a bar to stand on. */
export function floorOf(heights: number[], isLog: boolean): number {
  return isLog ? Math.min(1, ...heights.filter((height) => height > 0)) / 2 : 0;
}

export function drawHistogram({ bars, ends, leftOut }: FiguresOf<'histogram'>, sheet: Sheet): Drawing {
  const { chart, inks } = sheet;
  const { on, logX, logY } = chart;
  const isWhole = chart.x.type === 'integer';
  // Log bins of whole numbers widen unevenly, and raw counts would bend a power law.
  const isPerValue = logX && isWhole;
  const shift = isWhole && !logX ? 0.5 : 0;
  const placed = bars.map(({ count, selected }, bar) => {
    const [from, to] = [ends[bar], ends[bar + 1]];
    const per = isPerValue ? to - from : 1;
    const padding = from === to ? Math.abs(from) / 2 || 0.5 : 0;
    return {
      x1: from - shift - padding,
      x2: to - shift + padding,
      all: count / per,
      selected: selected / per,
    };
  });
  const floor = floorOf(
    placed.flatMap(({ all, selected }) => [all, selected]),
    logY,
  );
  const layer = (y2: 'all' | 'selected', fillOpacity: number) =>
    Plot.rect(
      placed.filter((bar) => bar[y2] > 0),
      { x1: 'x1', x2: 'x2', y1: floor, y2, fill: inks.accent, fillOpacity, insetRight: 1 },
    );
  const hasSelection = bars.some(({ selected }) => selected > 0);
  const rows = on === 'nodes' ? 'Nodes' : 'Edges';
  const { svg, x, y } = plot(sheet, {
    x: axis(chart.x.title, logX),
    y: { ...axis(isPerValue ? `${rows} per value` : rows, logY), grid: true },
    marks: [layer('all', hasSelection ? 0.3 : 0.75), layer('selected', 1)],
  });
  const targets = placed.map(
    ({ x1, x2 }, bar): Target => ({
      x: spanOf(x.pixel(x1), x.pixel(x2)),
      y: y.extent,
      words: `${chart.x.title} ${describeBar(bars[bar], on)}`,
      part: { bars: [bar, bar] },
    }),
  );
  const total = bars.reduce((sum, { count }) => sum + count, 0);
  const caption = `${countOf(total, rowNoun(on))} in ${countOf(bars.length, 'bin')}.${leftOutWords(leftOut, chart)}`;
  return { svg, caption, targets, isAcrossOnly: true, partIn: (box) => barsIn(targets, box) };
}

export function drawCumulative(figures: FiguresOf<'cumulative'>, sheet: Sheet): Drawing {
  const { steps, total, selectedSteps, selectedTotal, valueCount, leftOut } = figures;
  const { chart, inks } = sheet;
  function curve(points: TailStep[], among: number, color: string) {
    const place = { x: 'value', y: ({ count }: TailStep) => count / among };
    return [
      Plot.line(points, { ...place, curve: 'step-before', stroke: color, strokeWidth: 1.25 }),
      Plot.dot(points, { ...place, fill: color, r: 2 }),
    ];
  }
  const key = Plot.text(selectedTotal > 0 ? ['● Among the selected'] : [], {
    frameAnchor: 'top-right',
    fill: inks.accent,
  });
  const { svg, x, y } = plot(sheet, {
    x: axis(chart.x.title, chart.logX),
    y: {
      ...axis('Share with this or more', chart.logY),
      grid: true,
      zero: !chart.logY,
      tickFormat: (share) => `${formatTick(100 * share)}%`,
    },
    marks: [
      curve(steps, total, selectedTotal > 0 ? inks.muted : inks.accent),
      curve(selectedSteps, selectedTotal, inks.accent),
      key,
    ],
  });
  const noun = rowNoun(chart.on);
  const targets = steps.map(
    ({ value, count }): Target => ({
      x: [x.pixel(value) - 3, x.pixel(value) + 3],
      y: y.extent,
      words: `${chart.x.title} ${formatNumber(value)} or more: ${countOf(count, noun)}, ${formatPercent(count / total)}`,
      part: { x: [value, Number.MAX_VALUE] },
    }),
  );
  const thinned =
    steps.length < valueCount ? `, drawn at ${steps.length} of their ${formatNumber(valueCount)} values` : '';
  const caption = `${countOf(total, noun)}${thinned}.${leftOutWords(leftOut, chart)}`;
  return { svg, caption, targets, isAcrossOnly: true, partIn: (box) => ({ x: x.values(box.x) }) };
}

import * as Plot from '@observablehq/plot';
import { describeBar } from '@/components/tables/words';
import { cssColor } from '@/engine/core/colors';
import { countOf, cutShort, formatNumber } from '@/engine/core/words';
import { OTHER_COLOR } from '@/engine/scene/palette';
import type { FiguresOf } from '@/workers/session/charts/chart';
import { floorOf } from './distribution';
import { axis, barsIn, type Drawing, plot, type Sheet, type Target } from './drawing';

const CHARACTER_WIDTH = 6;
const MOST_CHARACTERS = 18;

export const shortened = (label: string): string =>
  label.length > MOST_CHARACTERS ? cutShort(label, MOST_CHARACTERS - 1) : label;

export function drawGroups({ bars, groupCount, otherCount }: FiguresOf<'groups'>, sheet: Sheet): Drawing {
  const { chart, colors, inks } = sheet;
  const labels = bars.map(({ label }) => shortened(label));
  const labelWidth = CHARACTER_WIDTH * Math.max(...labels.map(({ length }) => length));
  const barWidth = (sheet.width - 80) / bars.length;
  const isSlanted = labelWidth > barWidth;
  const placed = bars.map((bar, index) => ({ ...bar, index, color: colors[index] ?? cssColor(OTHER_COLOR) }));
  const hasSelection = bars.some(({ selected }) => selected > 0);
  const layer = (y2: 'count' | 'selected', fillOpacity: number) =>
    Plot.barY(
      placed.filter((bar) => bar[y2] > 0),
      { x: 'index', y1: floorOf([1], chart.logY), y2, fill: 'color', fillOpacity },
    );
  const counts = placed.filter(({ count }) => CHARACTER_WIDTH * formatNumber(count).length < barWidth);
  const { svg, x, y } = plot(sheet, {
    marginTop: 20,
    marginBottom: isSlanted ? 38 + 0.65 * labelWidth : 38,
    x: {
      ...axis(chart.group?.title ?? '', false),
      type: 'band',
      domain: bars.keys(),
      padding: 0.15,
      tickFormat: (index) => labels[index],
      tickRotate: isSlanted ? -45 : 0,
    },
    y: { ...axis('Nodes', chart.logY), grid: true },
    color: { type: 'identity' },
    marks: [
      layer('count', hasSelection ? 0.3 : 1),
      layer('selected', 1),
      Plot.text(counts, {
        x: 'index',
        y: 'count',
        text: ({ count }) => formatNumber(count),
        dy: -8,
        fill: inks.ink,
      }),
    ],
  });
  const targets = bars.map(
    (bar, index): Target => ({
      x: [x.pixel(index), x.pixel(index) + x.bandwidth],
      y: y.extent,
      words: describeBar(bar, 'nodes'),
      part: { bars: [index, index] },
    }),
  );
  const gathered = otherCount > 0 ? ` The last bar holds the ${formatNumber(otherCount)} smallest.` : '';
  const caption = `${countOf(groupCount, 'group')}, largest first.${gathered}`;
  return { svg, caption, targets, isAcrossOnly: true, partIn: (box) => barsIn(targets, box) };
}

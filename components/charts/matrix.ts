import * as Plot from '@observablehq/plot';
import { describeBar } from '@/components/tables/words';
import { countOf, formatNumber } from '@/engine/core/words';
import type { FiguresOf, Span } from '@/workers/session/charts/chart';
import { type Drawing, plot, type Sheet, spanOf, type Target } from './drawing';
import { shortened } from './groups';

const MARGINS = { marginTop: 14, marginRight: 14, marginBottom: 8, marginLeft: 120 };
const LABEL_HEIGHT = 11;

/** A run of rows, and the same run of columns. `to` is just past it. */
interface Block {
  from: number;
  to: number;
  label: string;
  words: string;
  color?: string;
}

/** Groups; or, where there are none, the cells themselves. */
function blocksOf({ bars, labels, nodesPerCell, nodeCount }: FiguresOf<'matrix'>, colors: string[]): Block[] {
  let to = 0;
  if (bars.length > 0) {
    return bars.map((bar, index) => {
      to += bar.count;
      return {
        from: to - bar.count,
        to,
        label: bar.label,
        words: describeBar(bar, 'nodes'),
        color: colors[index],
      };
    });
  }
  return labels.map((label, cell) => {
    const from = cell * nodesPerCell;
    to = Math.min(nodeCount, from + nodesPerCell);
    return { from, to, label, words: to - from > 1 ? `${countOf(to - from, 'node')} from ${label}` : label };
  });
}

export function drawMatrix(figures: FiguresOf<'matrix'>, sheet: Sheet): Drawing {
  const { counts, labels, selected, nodeCount, nodesPerCell } = figures;
  const { inks, chart } = sheet;
  const across = MARGINS.marginLeft + MARGINS.marginRight;
  const down = MARGINS.marginTop + MARGINS.marginBottom;
  const size = Math.max(40, Math.min(sheet.width - across, sheet.height - down));
  const side = labels.length;
  const startOf = (cell: number) => Math.min(nodeCount, cell * nodesPerCell);
  const most = counts.reduce((highest, count) => Math.max(highest, count), 0);
  const filled = [...counts.keys()].filter((cell) => counts[cell] > 0);
  const marked = [...selected.keys()].filter((cell) => selected[cell] > 0);
  const blocks = blocksOf(figures, sheet.colors);
  const named = blocks.filter(({ from, to }) => ((to - from) * size) / nodeCount >= LABEL_HEIGHT);
  const square = { x1: 'from', x2: 'to', y1: 'from', y2: 'to' };
  const strip = {
    fill: inks.accent,
    fillOpacity: (cell: number) => 0.06 + (0.16 * selected[cell]) / nodesPerCell,
  };
  const { svg, x, y } = plot(sheet, {
    ...MARGINS,
    width: size + across,
    height: size + down,
    x: { domain: [0, nodeCount], axis: null },
    y: { domain: [nodeCount, 0], axis: null },
    color: { type: 'identity' },
    opacity: { type: 'identity' },
    marks: [
      Plot.frame({ strokeOpacity: 0.3 }),
      Plot.rect(marked, { ...strip, x1: startOf, x2: (cell) => startOf(cell + 1) }),
      Plot.rect(marked, { ...strip, y1: startOf, y2: (cell) => startOf(cell + 1) }),
      Plot.rect(filled, {
        x1: (cell) => startOf(cell % side),
        x2: (cell) => startOf((cell % side) + 1),
        y1: (cell) => startOf(Math.floor(cell / side)),
        y2: (cell) => startOf(Math.floor(cell / side) + 1),
        fill: inks.ink,
        fillOpacity: (cell) => Number((0.08 + 0.77 * Math.sqrt(counts[cell] / most)).toFixed(2)),
        shapeRendering: 'crispEdges',
      }),
      Plot.rect(
        blocks.filter(({ color }) => color),
        { ...square, stroke: 'color', strokeWidth: 1.5 },
      ),
      Plot.text(named, {
        y: ({ from, to }) => (from + to) / 2,
        text: ({ label }) => shortened(label),
        frameAnchor: 'left',
        textAnchor: 'end',
        dx: -6,
      }),
    ],
  });

  const targets = blocks.map(
    ({ from, to, words }): Target => ({
      x: spanOf(x.pixel(from), x.pixel(to)),
      y: spanOf(y.pixel(from), y.pixel(to)),
      words,
      part: { places: [[from, to - 1]] },
    }),
  );
  const placesIn = ([from, to]: Span): Span => [
    Math.max(0, Math.floor(from)),
    Math.max(0, Math.ceil(to)) - 1,
  ];
  const isBlocks = nodesPerCell > 1;
  const cells = isBlocks
    ? ` A cell stands for ${formatNumber(nodesPerCell)} nodes a side, and is stronger with more edges, up to ${formatNumber(most)}.`
    : '';
  return {
    svg,
    caption: `Rows link to columns, ordered by ${chart.group ? `${chart.group.title} and then ` : ''}degree.${cells}`,
    targets,
    isAcrossOnly: false,
    partIn: (box) => ({ places: [placesIn(x.values(box.x)), placesIn(y.values(box.y))] }),
    wordsAt(left, top) {
      const [row, column] = [y.value(top), x.value(left)].map((place) => Math.floor(place / nodesPerCell));
      if (labels[row] === undefined || labels[column] === undefined) return undefined;
      const edges = countOf(counts[row * side + column], 'edge');
      return isBlocks
        ? `${edges} from the block of ${labels[row]} to that of ${labels[column]}`
        : `${labels[row]} to ${labels[column]}: ${edges}`;
    },
  };
}

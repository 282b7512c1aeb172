/** Time against size on the R-MAT series: a panel per kernel, with the same logarithmic axes. */
import { formatNumber } from '@/engine/core/words';
import type { Figure } from './figures';
import { SERIES } from './graphs';
import { KERNELS } from './kernels';

interface Line {
  name: string;
  color: string;
  dash?: string;
  ms(figure: Figure): number | undefined;
}

const LINES: Line[] = [
  { name: 'Weft, kernel', color: '#0072b2', ms: ({ weft }) => weft.node?.kernels },
  { name: 'Weft, first', color: '#0072b2', dash: '4 3', ms: ({ weft }) => weft.node?.first },
  { name: 'igraph', color: '#d55e00', ms: ({ peers }) => peers.igraph },
  { name: 'NetworKit', color: '#009e73', ms: ({ peers }) => peers.NetworKit },
  { name: 'graphology', color: '#cc79a7', ms: ({ peers }) => peers.graphology },
];

const COLUMNS = 3;
const CELL = { width: 270, height: 200 };
const PLOT = { left: 70, right: 245, top: 28, bottom: 168 };
const LEGEND_HEIGHT = 36;

interface Axis {
  ticks: number[];
  place(value: number): number;
}

function logAxis(
  values: number[],
  from: number,
  to: number,
  round = { low: Math.floor, high: Math.ceil },
): Axis {
  const low = round.low(Math.log10(Math.min(...values)));
  const high = Math.max(low + 1, round.high(Math.log10(Math.max(...values))));
  return {
    ticks: Array.from({ length: high - low + 1 }, (_, step) => 10 ** (low + step)),
    place: (value) => Math.round(from + ((to - from) * (Math.log10(value) - low)) / (high - low)),
  };
}

const text = (x: number, y: number, words: string, anchor = 'start') =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;

function stroke({ color, dash = 'none' }: Pick<Line, 'color' | 'dash'>, points: number[][]): string {
  return `<polyline points="${points.join(' ')}" fill="none" stroke="${color}" stroke-width="2" stroke-dasharray="${dash}"/>`;
}

function drawLine(line: Line, figures: Figure[], x: Axis, y: Axis): string[] {
  const points = figures.flatMap((figure) => {
    const ms = line.ms(figure);
    return ms === undefined ? [] : [[x.place(figure.edges), y.place(ms)]];
  });
  const dots = points.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="2.5" fill="${line.color}"/>`);
  return [stroke(line, points), ...dots];
}

function panel(figures: Figure[], index: number, x: Axis, y: Axis): string[] {
  const corner = [(index % COLUMNS) * CELL.width, LEGEND_HEIGHT + Math.floor(index / COLUMNS) * CELL.height];
  return [
    `<g transform="translate(${corner})">`,
    `<g font-weight="bold">${text(PLOT.left, PLOT.top - 10, figures[0].kernel)}</g>`,
    ...y.ticks.flatMap((ms) => [
      `<path d="M${PLOT.left} ${y.place(ms)}H${PLOT.right}" stroke="#ddd"/>`,
      text(PLOT.left - 8, y.place(ms) + 4, ms < 1000 ? `${formatNumber(ms)} ms` : `${ms / 1000} s`, 'end'),
    ]),
    ...x.ticks.map((edges) => text(x.place(edges), PLOT.bottom + 16, `${edges / 1e6} M`, 'middle')),
    ...LINES.flatMap((line) => drawLine(line, figures, x, y)),
    '</g>',
  ];
}

/** Nothing, unless some kernel was timed at two sizes. */
export function chart(all: Figure[]): string | undefined {
  const series = all
    .filter(({ graph }) => SERIES.includes(graph))
    .sort((one, other) => one.edges - other.edges);
  const panels = KERNELS.map(({ op }) => series.filter(({ kernel }) => kernel === op)).filter(
    (figures) => figures.length > 1,
  );
  if (panels.length === 0) return undefined;
  const sizes = series.map(({ edges }) => edges);
  const times = panels.flat().flatMap((figure) => LINES.flatMap((line) => line.ms(figure) ?? []));
  const x = logAxis(sizes, PLOT.left, PLOT.right, { low: Math.round, high: Math.round });
  const y = logAxis(times, PLOT.bottom, PLOT.top);
  const width = COLUMNS * CELL.width;
  const height = LEGEND_HEIGHT + Math.ceil(panels.length / COLUMNS) * CELL.height;
  const legend = LINES.flatMap((line, index) => {
    const left = 230 + 115 * index;
    return [
      stroke(line, [
        [left, 18],
        [left + 22, 18],
      ]),
      text(left + 28, 22, line.name),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12">`,
    '<title>Time against edges, on R-MAT graphs</title>',
    '<rect width="100%" height="100%" fill="white"/>',
    text(16, 22, 'Time against edges, on R-MAT'),
    ...legend,
    ...panels.flatMap((figures, index) => panel(figures, index, x, y)),
    '</svg>\n',
  ].join('\n');
}

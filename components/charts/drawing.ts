import * as Plot from '@observablehq/plot';
import type { Chart } from '@/engine/scene/chart';
import type { Part, Span } from '@/workers/session/charts/chart';
import { narrowLogTicks } from './log-ticks';

/** In pixels from the chart's corner. */
export interface Box {
  x: Span;
  y: Span;
}

/** A bar, a point or a block: what the pointer and the keys can be on. */
export interface Target extends Box {
  words: string;
  part: Part;
}

/** A chart as drawn, and what can be done with it. */
export interface Drawing {
  svg: SVGSVGElement;
  /** What it shows, and what was gathered or left out to show it. */
  caption: string;
  /** In the order of the arrow keys. */
  targets: Target[];
  /** Whether a drag picks along the horizontal axis alone. */
  isAcrossOnly: boolean;
  partIn(box: Box): Part | undefined;
  /** For what is too fine to be a target. */
  wordsAt?(x: number, y: number): string | undefined;
}

export interface Sheet {
  chart: Chart;
  width: number;
  height: number;
  /** Of the points or the groups, where the picture has them. */
  colors: string[];
  inks: Record<'surface' | 'ink' | 'muted' | 'accent', string>;
}

/** Real colours and not CSS variables, so that the SVG looks the same once downloaded. */
export function readInks(): Sheet['inks'] {
  const tokens = getComputedStyle(document.documentElement);
  const read = (name: string) => tokens.getPropertyValue(`--color-${name}`).trim();
  return { surface: read('surface'), ink: read('ink'), muted: read('muted'), accent: read('accent') };
}

export const spanOf = (a: number, b: number): Span => [Math.min(a, b), Math.max(a, b)];

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 });

/** Plot's own would write 0.001 as "1m" on a log axis. */
export function formatTick(value: number): string {
  const size = Math.abs(value);
  if (size > 0 && (size < 1e-4 || size >= 1e15)) return Number(value.toPrecision(3)).toExponential();
  return size >= 1e4 ? compact.format(value) : String(Number(value.toPrecision(10)));
}

export function axis(label: string, isLog: boolean): Plot.ScaleOptions {
  const common = {
    label,
    labelAnchor: 'center',
    labelArrow: 'none',
    tickSize: 4,
    tickFormat: formatTick,
  } as const;
  return isLog ? { ...common, type: 'log', label: `${label} (log scale)` } : common;
}

function scaleOf(drawn: Plot.Plot, name: 'x' | 'y') {
  const scale = drawn.scale(name);
  const [from = 0, to = 0] = scale?.range ?? [];
  return {
    pixel: (value: number): number => scale?.apply(value) ?? 0,
    value: (pixel: number): number => scale?.invert?.(pixel) ?? 0,
    values: ([a, b]: Span): Span => spanOf(scale?.invert?.(a), scale?.invert?.(b)),
    extent: spanOf(from, to),
    bandwidth: scale?.bandwidth ?? 0,
  };
}

export type Paper = Pick<Sheet, 'width' | 'height' | 'inks'>;

function onPaper({ width, height, inks }: Paper, options: Plot.PlotOptions) {
  return Plot.plot({
    width,
    height,
    marginTop: 14,
    marginRight: 20,
    marginBottom: 38,
    marginLeft: 60,
    style: {
      color: inks.muted,
      background: inks.surface,
      fontSize: '11px',
      fontFamily: '"Inter Variable", Inter, system-ui, sans-serif',
    },
    ...options,
  });
}

/** Only a first drawing tells a scale's span. An axis of our own is the one way to have every tick labelled. */
function narrowLogAxes(drawn: Plot.Plot, options: Plot.PlotOptions): Plot.Markish[] {
  return (['x', 'y'] as const).flatMap((name) => {
    const { type, ticks: chosen, tickFormat, label, labelAnchor, labelArrow, tickSize } = options[name] ?? {};
    const [from, to] = drawn.scale(name)?.domain ?? [];
    const ticks = type === 'log' && !chosen && narrowLogTicks([from, to]);
    if (!ticks) return [];
    const axisOptions = { ticks, text: tickFormat ?? formatTick, label, labelAnchor, labelArrow, tickSize };
    return [name === 'x' ? Plot.axisX(axisOptions) : Plot.axisY(axisOptions)];
  });
}

export function plot(paper: Paper, options: Plot.PlotOptions) {
  const first = onPaper(paper, options);
  const axes = narrowLogAxes(first, options);
  const drawn = axes.length > 0 ? onPaper(paper, { ...options, marks: [axes, options.marks] }) : first;
  return { svg: drawn as SVGSVGElement, x: scaleOf(drawn, 'x'), y: scaleOf(drawn, 'y') };
}

/** The bars that a drag touches, where each bar is a target. */
export function barsIn(targets: Target[], { x: [left, right] }: Box): Part | undefined {
  const isTouched = ({ x }: Target) => x[1] >= left && x[0] <= right;
  const first = targets.findIndex(isTouched);
  return first < 0 ? undefined : { bars: [first, targets.findLastIndex(isTouched)] };
}

import { InputError } from '@/engine/core/errors';
import type { Chart } from '@/engine/scene/chart';
import { fitsAxis } from '@/engine/store/bins';
import type { Graph } from '@/engine/store/graph';
import { numbersIn } from '@/workers/session/bars';
import type { Current } from '@/workers/session/current';
import { type Styled, swatchesOf } from '@/workers/session/nodes';
import { type Marked, nodesOfRows, rowsWhere } from '@/workers/session/selection';
import { binDistribution, cumulative, histogram } from './distribution';
import { binGroups, groupSizes } from './groups';
import { matrix, matrixOrder } from './matrix';
import { scatter } from './scatter';

/** Both ends are included. */
export type Span = [number, number];

/** Part of a chart: some bars, a range of values, or runs of the matrix's rows. */
export type Part = { bars: Span } | { x: Span; y?: Span } | { places: Span[] };

function groupOf({ group }: Chart) {
  if (group) return group;
  throw new InputError('The nodes have no groups yet. Add a step that finds communities or components.');
}

function figuresOf(graph: Graph, chart: Chart) {
  if (chart.kind === 'scatter') return scatter(graph, chart);
  if (chart.kind === 'groups') return groupSizes(graph, groupOf(chart));
  if (chart.kind === 'matrix') return matrix(graph, chart.group);
  return chart.cumulative ? cumulative(graph, chart) : histogram(graph, chart);
}

export type Figures = Awaited<ReturnType<typeof figuresOf>>;
export type FiguresOf<Kind> = Extract<Figures, { kind: Kind }>;

/** What to draw, which is small however large the graph. `colors` go with its points or groups. */
export async function chart(current: Current, { chart, style }: Styled & Marked & { chart: Chart }) {
  const figures = await figuresOf(current.analysis.graph, chart);
  let colors: string[] = [];
  if (figures.kind === 'scatter') {
    const nodes = figures.points.map(({ node }) => node);
    colors = await swatchesOf(current, style, nodes);
  } else if ('leaders' in figures) {
    colors = await swatchesOf(current, { ...style, color: chart.group?.name }, figures.leaders);
  }
  return { chart, figures, colors };
}

const isIn = (value: number, [least, most]: Span) => value >= least && value <= most;

async function rowsIn(graph: Graph, chart: Chart, part: Part): Promise<Iterable<number>> {
  if ('places' in part) {
    const order = await matrixOrder(graph, chart.group);
    return part.places.flatMap(([first, last]) => [...order.subarray(first, last + 1)]);
  }
  if ('bars' in part) {
    const { of } = await (chart.kind === 'groups'
      ? binGroups(graph, groupOf(chart))
      : binDistribution(graph, chart));
    return rowsWhere(of.length, (row) => isIn(of[row], part.bars));
  }
  const { x, y } = part;
  const xs = await numbersIn(graph, chart.on, chart.x.name);
  const rows = rowsWhere(xs.length, (row) => fitsAxis(xs[row]) && isIn(xs[row], x));
  if (!y) return rows;
  const ys = await numbersIn(graph, 'nodes', chart.y.name);
  return rows.filter((row) => isIn(ys[row], y));
}

/** Every node in that part of the chart, drawn or not. */
export async function nodesInChart(
  { analysis: { graph } }: Current,
  { chart, part }: { chart: Chart; part: Part },
) {
  return nodesOfRows(graph, chart.on, await rowsIn(graph, chart, part));
}

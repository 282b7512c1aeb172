import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber, quoted } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { sharedFloat64 } from '@/engine/parallel/memory';
import { refuseIfTooLarge } from '@/engine/toolkits/learning/limits';
import type { Points } from './points';

export interface PointArguments {
  columns: string[];
  standardize: boolean;
}

export interface NodePoints {
  points: Points;
  /** Each point's node. */
  nodes: Int32Array;
  /** Each column's name, and its value at each point before any standardising. */
  axes: { name: string; values: Float64Array }[];
}

/** With spreads this far apart, the narrower column has next to no say in a distance. */
const DROWNING_RATIO = 30;

function momentsOf(values: Float64Array) {
  // From the first value, so that a constant column has a spread of exactly 0.
  const mean = values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
  return { mean, spread: Math.sqrt(variance) };
}

function warnIfDrowned(context: StepContext, axes: { name: string; spread: number }[]): void {
  const varied = axes.filter(({ spread }) => spread > 0).sort((a, b) => b.spread - a.spread);
  const [widest, narrowest] = [varied[0], varied[varied.length - 1]];
  if (!widest || widest.spread < DROWNING_RATIO * narrowest.spread) return;
  const ratio = formatNumber(Math.round(widest.spread / narrowest.spread));
  context.warn(
    `${quoted(widest.name)} varies ${ratio} times as much as ${quoted(narrowest.name)}, and drowns it out. Turn on standardize to weigh them equally.`,
  );
}

/** A point for each node that has a number in every column. */
export async function readPoints(context: StepContext, given: PointArguments): Promise<NodePoints> {
  const { nodeCount } = context.topology;
  const names = [...new Set(given.columns.map((name) => context.read('nodes', name).name))];
  refuseIfTooLarge(nodeCount * names.length, 'Nodes times columns');
  const columns: Float64Array[] = [];
  for (const name of names) columns.push(await context.measures('nodes', name));
  const isComplete = (node: number) => columns.every((values) => !Number.isNaN(values[node]));
  const nodes = new Int32Array(nodeCount).map((_, node) => node).filter(isComplete);
  if (nodes.length === 0 && nodeCount > 0)
    throw new InputError(`No node has a number in each of ${names.map(quoted).join(', ')}.`);
  if (nodes.length < nodeCount)
    context.warn(`Left out ${countOf(nodeCount - nodes.length, 'node')} with a missing value.`);

  const axes = names.map((name, axis) => {
    const values = new Float64Array(nodes.length).map((_, point) => columns[axis][nodes[point]]);
    return { name, values, ...momentsOf(values) };
  });
  if (!given.standardize) warnIfDrowned(context, axes);
  const points = {
    count: nodes.length,
    dimensions: axes.length,
    values: sharedFloat64(nodes.length * axes.length),
  };
  axes.forEach(({ values, mean, spread }, axis) => {
    values.forEach((value, point) => {
      points.values[point * axes.length + axis] = given.standardize ? (value - mean) / (spread || 1) : value;
    });
  });
  return { points, nodes, axes };
}

/** A value per point as a column, which is empty for the nodes that were left out. */
export function toColumn(context: StepContext, nodes: Int32Array, values: ArrayLike<number>): Float64Array {
  const column = new Float64Array(context.topology.nodeCount).fill(Number.NaN);
  nodes.forEach((node, point) => {
    column[node] = values[point];
  });
  return column;
}

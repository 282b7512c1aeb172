/** What several layouts read of a graph. */
import { radiiFor } from '@/engine/algorithms/layout/radii';
import { degreesOf } from '@/engine/graph/degrees';
import { column } from '@/engine/operations/parameters';
import { NODE_BUDGET } from '@/engine/scene/reduce';
import { readNumbers } from '@/engine/store/arrays';
import { isNumeric } from '@/engine/store/columns';
import type { Graph, GraphFacts } from '@/engine/store/graph';
import type { LayoutContext } from './declaration';

export async function shapeOf({ graph: { topology }, compute }: LayoutContext) {
  return { edges: topology.edges, graph: await topology.arcs(compute, 'both') };
}

export const numbersIn = (graph: Graph, name: string) =>
  readNumbers(graph, 'nodes', graph.column('nodes', name));

export const numericNames = ({ columns }: GraphFacts) =>
  columns.nodes.filter(isNumeric).map(({ name }) => name);

/** A layout does not follow the style, or each new score would move the nodes. */
export const size = column({
  on: 'nodes',
  numeric: true,
  label: 'Room by',
  help: 'The column that sizes the nodes, so that each gets the room that it needs. Without one, the degree.',
  automatic: true,
  advanced: true,
}).optional();

export async function radiiBy(context: LayoutContext, name: string | undefined): Promise<Float32Array> {
  const values = name ? await numbersIn(context.graph, name) : degreesOf((await shapeOf(context)).graph);
  return radiiFor(values, Math.min(values.length, NODE_BUDGET));
}

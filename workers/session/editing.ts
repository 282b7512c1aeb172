import { InputError } from '@/engine/core/errors';
import type { EdgeList } from '@/engine/graph/csr';
import { flagsOf } from '@/engine/scene/highlight';
import type { Graph } from '@/engine/store/graph';
import { readAt, readIds } from '@/engine/store/rows';
import { findNodes } from '@/engine/store/search';
import type { Current } from './current';

function edgesBetween({ sources, targets, directed }: EdgeList, source: number, target: number): number[] {
  const found: number[] = [];
  for (let edge = 0; edge < sources.length; edge++) {
    const isAlong = sources[edge] === source && targets[edge] === target;
    if (isAlong || (!directed && sources[edge] === target && targets[edge] === source)) found.push(edge);
  }
  return found;
}

/** For each of some edges, a text that is the same when their values in these columns are. */
async function valuesOf(graph: Graph, names: string[], edges: number[]): Promise<string[]> {
  const columns = await readAt(
    graph,
    names.map((name) => graph.column('edges', name)),
    edges,
  );
  return edges.map((_, index) => JSON.stringify(columns.map((values) => values[index])));
}

/**
 * An edge on screen as an edit at `step` must name it. A filter in between may hide some of the edges
 * that are parallel to it, so it is found among them by its values.
 */
export async function nameEdge({ analysis }: Current, { edge, step = -1 }: { edge: number; step?: number }) {
  const { graph } = analysis;
  const { edges } = graph.topology;
  const [source, target] = await readIds(graph, [edges.sources[edge], edges.targets[edge]]);
  const shown = edgesBetween(edges, edges.sources[edge], edges.targets[edge]);
  const earlier = analysis.inputs[step] ?? graph;
  if (earlier.shapeKey === graph.shapeKey) return { source, target, nth: shown.indexOf(edge) + 1 };

  const [from, to] = await findNodes(earlier, [source, target]);
  const all = edgesBetween(earlier.topology.edges, from, to);
  if (all.length === shown.length) return { source, target, nth: shown.indexOf(edge) + 1 };
  const names = earlier.columns.edges
    .filter(({ name, origin }) => graph.findColumn('edges', name)?.origin === origin)
    .map(({ name }) => name);
  const shownValues = await valuesOf(graph, names, shown);
  const wanted = shownValues[shown.indexOf(edge)];
  const twinsBefore = shownValues.slice(0, shown.indexOf(edge)).filter((values) => values === wanted).length;
  const matches = (await valuesOf(earlier, names, all)).flatMap((values, index) =>
    values === wanted ? [index + 1] : [],
  );
  if (twinsBefore < matches.length) return { source, target, nth: matches[twinsBefore] };
  throw new InputError(
    'This edge cannot be told from those beside it. Switch the filters off, and try again.',
  );
}

/** The nodes, and all that an edge in either direction joins to them. */
export function withNeighbours({ analysis }: Current, nodes: number[]): number[] {
  const { nodeCount, sources, targets } = analysis.graph.topology.edges;
  const isGiven = flagsOf(nodeCount, nodes);
  const found = new Set(nodes);
  for (let edge = 0; edge < sources.length; edge++) {
    if (isGiven[sources[edge]]) found.add(targets[edge]);
    if (isGiven[targets[edge]]) found.add(sources[edge]);
  }
  return [...found];
}

/** How many edges have both ends among the nodes, and how many have just one. */
export function countEdgesAround({ nodeCount, sources, targets }: EdgeList, nodes: readonly number[]) {
  const isGiven = flagsOf(nodeCount, nodes);
  const byEnds = [0, 0, 0];
  for (let edge = 0; edge < sources.length; edge++) byEnds[isGiven[sources[edge]] + isGiven[targets[edge]]]++;
  return { inside: byEnds[2], leaving: byEnds[1] };
}

/** The edges that join two nodes, in either direction. */
export function edgesJoining({ analysis }: Current, [one, other]: number[]): number[] {
  return edgesBetween({ ...analysis.graph.topology.edges, directed: false }, one, other);
}

/**
 * The sums of distances from every node that closeness and harmonic centrality are made of. Hops are
 * searched 32 at a time, lengths by Dijkstra from each node, and a forest is not searched at all.
 */
import { Dijkstra } from '@/engine/algorithms/paths/dijkstra';
import { nodeCountOf } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import type { Compute } from '@/engine/parallel/pool';
import { forestDistances, forestHarmonic } from './forest-distances';
import { type DistanceSums, MultiSource } from './multi-source';
import { BALL_SIZE, buildSearchGraph, type SearchGraph, scatter } from './search-graph';
import type { SimpleGraph } from './simple-graph';
import { addUp, newTotals, type Totals } from './totals';
import { foldTrees } from './trees';

/** Up to here searching is instant, and gives round numbers where an integral would be a digit off. */
const SMALL_FOREST = 2000;

function sections(sums: Float64Array): DistanceSums {
  const nodeCount = sums.length / 3;
  return {
    reached: sums.subarray(0, nodeCount),
    distances: sums.subarray(nodeCount, 2 * nodeCount),
    inverses: sums.subarray(2 * nodeCount),
  };
}

function record({ order, reached, distances }: Dijkstra, sums: DistanceSums): void {
  const source = order[0];
  sums.reached[source] = reached - 1;
  for (let place = 1; place < reached; place++) {
    const distance = distances[order[place]];
    sums.distances[source] += distance;
    if (distance > 0) sums.inverses[source] += 1 / distance;
  }
}

const kernel = defineKernel(
  'distance sums',
  ({ graph, totals }: { graph: SearchGraph; totals: Totals }, team) => {
    const { outgoing, nodes } = graph;
    const sums = sections(totals.parts[team.rank]);
    if (outgoing.weights) {
      const search = new Dijkstra(outgoing, outgoing.weights);
      addUp(team, totals, nodes.length, (source) => record(search.run(source), sums));
    } else {
      const search = new MultiSource(graph, sums);
      addUp(team, totals, Math.ceil(nodes.length / BALL_SIZE), (ball) => search.run(ball));
    }
  },
);

async function searchFromAll(compute: Compute, simple: SimpleGraph): Promise<DistanceSums> {
  const graph = await compute.solo(buildSearchGraph, simple);
  const totals = newTotals(compute, 3 * graph.nodes.length);
  await compute.team(kernel, { graph, totals });
  const { reached, distances, inverses } = sections(totals.sums);
  const byNode = (values: Float64Array) => scatter(values, graph.nodes, graph.nodes.length);
  return { reached: byNode(reached), distances: byNode(distances), inverses: byNode(inverses) };
}

export type Farness = Omit<DistanceSums, 'inverses'>;

/** `measure` is used unless the graph is a forest, and is exact unless another is given. */
export async function farness(
  compute: Compute,
  simple: SimpleGraph,
  measure: (compute: Compute, simple: SimpleGraph) => Promise<Farness> = searchFromAll,
): Promise<Farness> {
  const trees = await compute.solo(foldTrees, simple);
  if (!trees.isForest) return measure(compute, simple);
  return compute.solo(forestDistances, { trees, successors: simple.successors });
}

export async function harmonic(compute: Compute, simple: SimpleGraph): Promise<Float64Array> {
  const { successors } = simple;
  const trees = await compute.solo(foldTrees, simple);
  const isLargeForest = trees.isForest && nodeCountOf(successors) > SMALL_FOREST;
  const integrated = isLargeForest ? await forestHarmonic(compute, { trees, successors }) : undefined;
  return integrated ?? (await searchFromAll(compute, simple)).inverses;
}

/**
 * Betweenness over ordered pairs, by node and by arc of the simple graph. The exact form runs Brandes
 * on the core alone and counts the paths in the trees around it. The estimate scales up a sample of
 * sources (Brandes and Pich, 2007. Centrality estimation in large networks).
 */
import { Random } from '@/engine/core/random';
import { nodeCountOf } from '@/engine/graph/csr';
import { NO_ARC } from '@/engine/graph/sorted';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { brandes } from './brandes';
import { buildSearchGraph, gather, scatter } from './search-graph';
import type { SimpleGraph } from './simple-graph';
import { foldTrees, type Trees, unfoldReach } from './trees';

interface Betweenness {
  through: Float64Array;
  /** Empty unless asked for. */
  along: Float64Array;
}

interface Unfolding extends Betweenness {
  trees: Trees;
  reaches: Float64Array;
  reachedBy: Float64Array;
}

/**
 * Apart from paths across the core, a node lies between any node that reaches it and any that it
 * reaches, unless both are in the same child's subtree or both are outside its own.
 */
const addTreePaths = defineKernel('tree paths', (input: Unfolding): Betweenness => {
  const { trees, reaches, reachedBy, through, along } = input;
  const { senders, receivers, up, down } = trees;
  unfoldReach(trees, reaches);
  unfoldReach(trees, reachedBy, { against: true });
  const pairs = reaches.map((ends, node) => {
    const outside = (reachedBy[node] - senders[node]) * (ends - receivers[node]);
    return (reachedBy[node] - 1) * (ends - 1) - outside;
  });
  for (const node of trees.folded) {
    if (up[node] !== NO_ARC && down[node] !== NO_ARC)
      pairs[trees.parents[node]] -= senders[node] * receivers[node];
    if (along.length === 0) continue;
    if (up[node] !== NO_ARC) along[up[node]] = senders[node] * (reaches[node] - receivers[node]);
    if (down[node] !== NO_ARC) along[down[node]] = receivers[node] * (reachedBy[node] - senders[node]);
  }
  for (let node = 0; node < pairs.length; node++) through[node] += pairs[node];
  return { through, along };
});

export async function exactBetweenness(
  compute: Compute,
  simple: SimpleGraph,
  withArcs: boolean,
): Promise<Betweenness> {
  const trees = await compute.solo(foldTrees, simple);
  const graph = await compute.solo(buildSearchGraph, { ...simple, without: trees.folded });
  const core = await brandes(compute, {
    graph,
    sources: graph.nodes.map((_, node) => node),
    senders: gather(trees.senders, graph.nodes),
    receivers: gather(trees.receivers, graph.nodes),
    withArcs,
  });
  const byNode = (values: Float64Array) => scatter(values, graph.nodes, nodeCountOf(simple.successors));
  return compute.solo(addTreePaths, {
    trees,
    through: byNode(core.through),
    reaches: byNode(core.reaches),
    reachedBy: byNode(core.reachedBy),
    along: scatter(core.along, graph.arcs, withArcs ? simple.successors.targets.length : 0),
  });
}

export async function sampledBetweenness(
  compute: Compute,
  simple: SimpleGraph,
  withArcs: boolean,
  { samples, seed }: { samples: number; seed: number },
): Promise<Betweenness> {
  const graph = await compute.solo(buildSearchGraph, simple);
  const nodeCount = graph.nodes.length;
  const { through, along } = await brandes(compute, {
    graph,
    sources: new Random(seed).permutation(nodeCount).slice(0, samples),
    senders: sharedFloat64(nodeCount).fill(nodeCount / samples),
    receivers: sharedFloat64(nodeCount).fill(1),
    withArcs,
  });
  return {
    through: scatter(through, graph.nodes, nodeCount),
    along: scatter(along, graph.arcs, along.length),
  };
}

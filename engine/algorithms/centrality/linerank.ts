/**
 * LineRank (Kang, Papadimitriou, Sun and Tong, 2011): PageRank of the arcs, summed at their ends. All
 * arcs out of a node have the same rank, so the rank on the arcs into each node is itself a PageRank,
 * one that restarts in proportion to in-degree. That needs nothing stored per arc.
 */
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { type PagerankOptions, pagerank } from './pagerank';

export async function linerank(compute: Compute, incoming: Csr, options: PagerankOptions) {
  const { offsets } = incoming;
  const nodeCount = nodeCountOf(incoming);
  const arcCount = incoming.targets.length;
  if (arcCount === 0) return { ranks: sharedFloat64(nodeCount), iterations: 0, converged: true };
  const teleport = sharedFloat64(nodeCount);
  for (let node = 0; node < nodeCount; node++)
    teleport[node] = (offsets[node + 1] - offsets[node]) / arcCount;
  const walk = await pagerank(compute, incoming, { ...options, teleport, initial: teleport });
  const { ranks, outWeights } = walk;
  // An arc's rank comes from its source's of the round before, which matters until the ranks have settled.
  const before = walk.converged ? ranks : walk.roundBefore;
  const damping = walk.iterations > 0 ? options.damping : 0;

  let inSinks = 0;
  for (let node = 0; node < nodeCount; node++) if (outWeights[node] === 0) inSinks += before[node];
  const restartPerArc = (1 - damping + damping * inSinks) / arcCount;
  for (let node = 0; node < nodeCount; node++) {
    if (outWeights[node] > 0) ranks[node] += damping * before[node] + outWeights[node] * restartPerArc;
  }
  return walk;
}

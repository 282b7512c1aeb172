import type { EdgeList } from '@/engine/graph/csr';
import { countEdgeEnds } from '@/engine/graph/degrees';
import { sharedInt32 } from '@/engine/parallel/memory';

/** The edges with these numbers, in this order. */
export function edgesInOrder(edges: EdgeList, order: Int32Array): EdgeList {
  const sources = sharedInt32(order.length);
  const targets = sharedInt32(order.length);
  for (let place = 0; place < order.length; place++) {
    sources[place] = edges.sources[order[place]];
    targets[place] = edges.targets[order[place]];
  }
  return { ...edges, sources, targets };
}

/** The node with the `rank`-th most edge ends, counting from 1. Ties go by node order. */
export function nodeOfDegreeRank(edges: EdgeList, rank: number): number {
  const { nodeCount } = edges;
  const degrees = countEdgeEnds(edges);
  const sorted = degrees.toSorted();
  const degree = sorted[nodeCount - rank];
  const higher = nodeCount - 1 - sorted.lastIndexOf(degree);
  let node = -1;
  for (let tied = higher; tied < rank; tied++) node = degrees.indexOf(degree, node + 1);
  return node;
}

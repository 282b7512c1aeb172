/** Each node's number of edge ends, or their total weight. One pass over the edge list, with no CSR. */
import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';

export interface Degrees {
  /** `incoming` + `outgoing`, so a loop counts twice. */
  total: Float64Array;
  incoming: Float64Array;
  outgoing: Float64Array;
}

/** How much weight has each node as its end. */
export function weightAtEnds(ends: Int32Array, nodeCount: number, weights?: Float64Array): Float64Array {
  const totals = sharedFloat64(nodeCount);
  for (let edge = 0; edge < ends.length; edge++) totals[ends[edge]] += weights ? weights[edge] : 1;
  return totals;
}

export const degrees = defineKernel(
  'degrees',
  ({ edges, weights }: { edges: EdgeList; weights?: Float64Array }): Degrees => {
    const outgoing = weightAtEnds(edges.sources, edges.nodeCount, weights);
    const incoming = weightAtEnds(edges.targets, edges.nodeCount, weights);
    const total = sharedFloat64(edges.nodeCount);
    for (let node = 0; node < total.length; node++) total[node] = incoming[node] + outgoing[node];
    return { total, incoming, outgoing };
  },
);

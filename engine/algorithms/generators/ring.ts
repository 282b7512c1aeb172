import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';

/** Joins each node to the next `reach` round a circle. Node v's edges start at number v × reach. */
export function ringLattice(nodeCount: number, reach: number, directed: boolean): EdgeList {
  const sources = sharedInt32(nodeCount * reach);
  const targets = sharedInt32(nodeCount * reach);
  for (let node = 0, edge = 0; node < nodeCount; node++) {
    for (let step = 1; step <= reach; step++, edge++) {
      sources[edge] = node;
      targets[edge] = (node + step) % nodeCount;
    }
  }
  return { nodeCount, directed, sources, targets };
}

export const ring = defineKernel('ring', ({ n, directed }: { n: number; directed: boolean }): EdgeList => {
  const edges = ringLattice(n, 1, directed);
  // Closing the smallest rings would make a loop or a parallel edge.
  const count = n === 1 || (n === 2 && !directed) ? n - 1 : n;
  return { ...edges, sources: edges.sources.subarray(0, count), targets: edges.targets.subarray(0, count) };
});

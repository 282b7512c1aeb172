/**
 * Communities as the components of the edges whose ends share enough neighbours: SCAN (Xu, Yuruk, Feng
 * and Schweiger, 2007) with open neighbourhoods, and without cores, hubs or outliers.
 */
import { type Grouping, numberBySize } from '@/engine/algorithms/groups';
import { UnionFind } from '@/engine/algorithms/union-find';
import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';

interface PscanInput {
  edges: EdgeList;
  /** One per edge. */
  similarities: Float64Array;
  /** Edges at least this similar are kept. */
  threshold: number;
}

export const similarComponents = defineKernel(
  'similar components',
  ({ edges: { nodeCount, sources, targets }, similarities, threshold }: PscanInput): Grouping => {
    const sets = new UnionFind(nodeCount);
    for (let edge = 0; edge < sources.length; edge++) {
      if (similarities[edge] >= threshold) sets.union(sources[edge], targets[edge]);
    }
    return numberBySize(sets.roots());
  },
);

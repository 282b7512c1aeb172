/**
 * Communities as the components of the edges whose ends share enough neighbours: SCAN (Xu, Yuruk, Feng
 * and Schweiger, 2007) with open neighbourhoods, and without cores, hubs or outliers.
 */
import { type Grouping, numberBySize } from '@/engine/algorithms/groups';
import { commonNeighbors } from '@/engine/algorithms/structure/common-neighbors';
import { UnionFind } from '@/engine/algorithms/union-find';
import type { Csr, EdgeList } from '@/engine/graph/csr';
import { degreeOf } from '@/engine/graph/degrees';
import { defineKernel } from '@/engine/parallel/kernel';
import type { Compute } from '@/engine/parallel/pool';

/** Per edge u–v: |N(u) ∩ N(v)| ÷ √(|N(u)|·|N(v)|), or 0 when they share none. */
export async function edgeSimilarities(compute: Compute, edges: EdgeList, neighbors: Csr) {
  const { sources, targets } = edges;
  const sizeOf = (node: number) => degreeOf(neighbors, node);
  const shared = await commonNeighbors(compute, { edges, neighbors });
  for (let edge = 0; edge < shared.length; edge++) {
    if (shared[edge] > 0) shared[edge] /= Math.sqrt(sizeOf(sources[edge]) * sizeOf(targets[edge]));
  }
  return shared;
}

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

/** Weak components by union-find over the edge list, which needs no CSR. */
import { type Grouping, numberBySize } from '@/engine/algorithms/groups';
import { UnionFind } from '@/engine/algorithms/union-find';
import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';

export const weakComponents = defineKernel(
  'weak components',
  ({ nodeCount, sources, targets }: EdgeList): Grouping => {
    const sets = new UnionFind(nodeCount);
    sets.unionAll(sources, targets);
    return numberBySize(sets.roots());
  },
);

/**
 * The two sides of a bipartite graph, as 0 or 1 per node. They are the sources and the targets when no
 * node is both, or else a two-colouring: union-find over two copies of each node, one per colour.
 */
import { UnionFind } from '@/engine/algorithms/union-find';
import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedUint8 } from '@/engine/parallel/memory';

/** Where a cycle of odd length allows no such sides, some edge has both ends on one. */
export const twoSides = defineKernel('two sides', ({ nodeCount, sources, targets }: EdgeList): Uint8Array => {
  const sides = sharedUint8(nodeCount);
  for (const target of targets) sides[target] = 1;
  if (sources.every((source) => sides[source] === 0)) return sides;
  const sets = new UnionFind(2 * nodeCount);
  for (let edge = 0; edge < sources.length; edge++) {
    const source = 2 * sources[edge];
    const target = 2 * targets[edge];
    if (sets.find(source) === sets.find(target)) continue;
    sets.union(source, target + 1);
    sets.union(source + 1, target);
  }
  // A root is the smallest member, so the first node of each component is on side 0.
  for (let node = 0; node < nodeCount; node++) sides[node] = sets.find(2 * node) & 1;
  return sides;
});

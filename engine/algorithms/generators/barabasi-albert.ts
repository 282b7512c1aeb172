/**
 * Preferential attachment (Barabási and Albert, 1999). A node appears among the ends of the edges as
 * often as its degree, so a uniform end is a draw by degree (Batagelj and Brandes, 2005).
 */
import { Random } from '@/engine/core/random';
import type { EdgeList } from '@/engine/graph/csr';
import { EdgeWriter } from '@/engine/graph/edge-writer';
import { defineKernel } from '@/engine/parallel/kernel';

interface Growth {
  n: number;
  /** Edges for each new node. It must be below n, unless there are no edges to make. */
  m: number;
  directed: boolean;
  seed: number;
}

export const barabasiAlbert = defineKernel(
  'barabasi_albert',
  ({ n, m, directed, seed }: Growth, team): EdgeList => {
    const random = new Random(seed);
    const edges = new EdgeWriter(m * Math.max(0, n - m), team);
    for (let leaf = 1; leaf <= m && leaf < n; leaf++) edges.add(leaf, 0);
    const lastChosenBy = new Int32Array(n);
    for (let node = m + 1; node < n; node++) {
      const earlier = edges.count;
      while (edges.count < earlier + m) {
        const end = random.below(2 * earlier);
        const other = end < earlier ? edges.sources[end] : edges.targets[end - earlier];
        if (lastChosenBy[other] === node) continue;
        lastChosenBy[other] = node;
        edges.add(node, other);
      }
    }
    return edges.finish(n, directed);
  },
);

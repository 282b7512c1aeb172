/**
 * Folds away the trees that hang off a graph, leaf by leaf. There is only one way through a tree, so
 * searches need only the core that is left, and a forest needs none (Baglioni, Geraci, Pellegrini and
 * Lastres, 2012. Fast exact computation of betweenness centrality in social networks. ASONAM).
 */
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { arcBetween, NO_ARC } from '@/engine/graph/sorted';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';
import type { SimpleGraph } from './simple-graph';

export interface Trees {
  /** The folded nodes, each before its parent. */
  folded: Int32Array;
  /** By folded node: its parent, and the arcs to and from that parent, or `NO_ARC`. */
  parents: Int32Array;
  up: Int32Array;
  down: Int32Array;
  /** By node: how many in its subtree, itself included, can reach it and can be reached from it. */
  senders: Float64Array;
  receivers: Float64Array;
  /** Whether the core has no edge left. */
  isForest: boolean;
}

/** A node's remaining neighbours are kept XORed together, which leaves just the parent by the end. */
function peelLeaves({ offsets, targets }: Csr) {
  const degrees = new Int32Array(offsets.length - 1);
  const parents = sharedInt32(degrees.length);
  for (let node = 0; node < degrees.length; node++) {
    degrees[node] = offsets[node + 1] - offsets[node];
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) parents[node] ^= targets[arc];
  }
  const folded = sharedInt32(degrees.length);
  let count = 0;
  for (let node = 0; node < degrees.length; node++) {
    for (let leaf = node; degrees[leaf] === 1; leaf = parents[leaf]) {
      folded[count++] = leaf;
      degrees[leaf] = 0;
      degrees[parents[leaf]]--;
      parents[parents[leaf]] ^= leaf;
    }
  }
  return { folded: folded.subarray(0, count), parents, isForest: 2 * count === targets.length };
}

export const foldTrees = defineKernel('fold trees', ({ successors, neighbors }: SimpleGraph): Trees => {
  const nodeCount = nodeCountOf(neighbors);
  const peeled = peelLeaves(neighbors);
  const [up, down] = [sharedInt32(nodeCount), sharedInt32(nodeCount)];
  const [senders, receivers] = [sharedFloat64(nodeCount).fill(1), sharedFloat64(nodeCount).fill(1)];
  for (const node of peeled.folded) {
    const parent = peeled.parents[node];
    up[node] = arcBetween(successors, node, parent);
    down[node] = arcBetween(successors, parent, node);
    if (up[node] !== NO_ARC) senders[parent] += senders[node];
    if (down[node] !== NO_ARC) receivers[parent] += receivers[node];
  }
  return { ...peeled, up, down, senders, receivers };
});

/**
 * Given how many nodes each core node reaches, itself included, fills in the same for folded nodes.
 * With `against`, it is how many they are reached from.
 */
export function unfoldReach(trees: Trees, reach: Float64Array, { against = false } = {}): void {
  const { folded, parents } = trees;
  const [leaving, entering] = against ? [trees.down, trees.up] : [trees.up, trees.down];
  const below = against ? trees.senders : trees.receivers;
  for (let place = folded.length - 1; place >= 0; place--) {
    const node = folded[place];
    const throughParent = reach[parents[node]] - (entering[node] === NO_ARC ? 0 : below[node]);
    reach[node] = below[node] + (leaving[node] === NO_ARC ? 0 : throughParent);
  }
}

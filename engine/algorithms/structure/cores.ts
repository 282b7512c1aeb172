/**
 * Core numbers and a degeneracy order, shell by shell: list the nodes whose degree has fallen to k, and
 * peel them and all that this brings down to k (Kabir and Madduri, 2017. Parallel k-core decomposition
 * on multicore platforms). A node is looked at once for each shell up to its own, so the whole is linear.
 */
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';

export interface Cores {
  /** Each node's core number. */
  core: Int32Array;
  /** The nodes as they were peeled. Node v has at most core[v] neighbours after it. */
  order: Int32Array;
  /** The highest core number, and how many nodes have it. */
  degeneracy: number;
  innermost: number;
}

class Peeler {
  readonly core: Int32Array;
  readonly order: Int32Array;
  /** How much of `order` is filled. */
  listed = 0;
  /** How many of each node's neighbours are yet to be peeled. */
  private readonly degrees: Int32Array;
  /** The first `leftCount` places hold every node of a shell to come. */
  private readonly left: Int32Array;
  private leftCount: number;

  constructor(private readonly neighbors: Csr) {
    this.leftCount = nodeCountOf(neighbors);
    this.core = sharedInt32(this.leftCount);
    this.order = sharedInt32(this.leftCount);
    this.degrees = new Int32Array(this.leftCount);
    this.left = new Int32Array(this.leftCount);
    this.startWithAll();
  }

  /** Peels the nodes whose core number is `level`. */
  peel(level: number): void {
    const { core, order, degrees } = this;
    const { offsets, targets } = this.neighbors;
    let place = this.listed;
    for (let listed = this.startShell(level); place < listed; place++) {
      const node = order[place];
      core[node] = level;
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        // A node already listed only falls further below the level, so it needs no test of its own.
        const other = targets[arc];
        if (--degrees[other] === level) order[listed++] = other;
      }
    }
    this.listed = place;
  }

  private startWithAll(): void {
    const { degrees, left } = this;
    const { offsets } = this.neighbors;
    for (let node = 0; node < left.length; node++) {
      degrees[node] = offsets[node + 1] - offsets[node];
      left[node] = node;
    }
  }

  private startShell(level: number): number {
    const { degrees, left, leftCount, order } = this;
    let { listed } = this;
    let kept = 0;
    for (let place = 0; place < leftCount; place++) {
      const node = left[place];
      if (degrees[node] > level) left[kept++] = node;
      else if (degrees[node] === level) order[listed++] = node;
    }
    this.leftCount = kept;
    return listed;
  }
}

/** Takes N(v) in either direction, sorted or not. */
export const coreDecomposition = defineKernel('core decomposition', (neighbors: Csr): Cores => {
  const peeler = new Peeler(neighbors);
  const cores = { core: peeler.core, order: peeler.order, degeneracy: 0, innermost: 0 };
  for (let level = 0; peeler.listed < cores.order.length; level++) {
    cores.degeneracy = level;
    cores.innermost = cores.order.length - peeler.listed;
    peeler.peel(level);
  }
  return cores;
});

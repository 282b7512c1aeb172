/**
 * Core numbers alone, shell by shell: list the nodes whose degree has fallen to k, and peel them and all
 * that this brings down to k (Kabir and Madduri, 2017. Parallel k-core decomposition on multicore
 * platforms). A node is looked at once for each shell up to its own, so the whole is linear. Loops and
 * repeats are skipped as they come, which is cheaper than building N(v) first.
 */
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';

function distinctDegrees({ offsets, targets }: Csr, degrees: Int32Array, lastSeenFrom: Int32Array): void {
  for (let node = 0; node < degrees.length; node++) {
    lastSeenFrom[node] = node;
    let degree = 0;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      degree += +(lastSeenFrom[targets[arc]] !== node);
      lastSeenFrom[targets[arc]] = node;
    }
    degrees[node] = degree;
  }
}

class Peeler {
  readonly degrees: Int32Array;
  private readonly lastSeenFrom: Int32Array;
  /** The first `leftCount` places hold every node of a shell to come. */
  private readonly left: Int32Array;
  leftCount: number;
  private readonly shell: Int32Array;

  constructor(private readonly arcs: Csr) {
    this.leftCount = nodeCountOf(arcs);
    this.degrees = sharedInt32(this.leftCount);
    this.lastSeenFrom = new Int32Array(this.leftCount).fill(-1);
    distinctDegrees(arcs, this.degrees, this.lastSeenFrom);
    this.lastSeenFrom.fill(-1);
    this.left = new Int32Array(this.leftCount);
    for (let node = 0; node < this.leftCount; node++) this.left[node] = node;
    this.shell = new Int32Array(this.leftCount);
  }

  /** Peels the nodes whose core number is `level`, and returns how many they are. */
  peel(level: number): number {
    const { degrees, lastSeenFrom, shell } = this;
    const { offsets, targets } = this.arcs;
    let size = this.startShell(level);
    for (let place = 0; place < size; place++) {
      const node = shell[place];
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const other = targets[arc];
        if (degrees[other] <= level || lastSeenFrom[other] === node) continue;
        lastSeenFrom[other] = node;
        if (--degrees[other] === level) shell[size++] = other;
      }
    }
    return size;
  }

  private startShell(level: number): number {
    const { degrees, left, leftCount, shell } = this;
    let size = 0;
    let kept = 0;
    for (let place = 0; place < leftCount; place++) {
      const node = left[place];
      if (degrees[node] > level) left[kept++] = node;
      else if (degrees[node] === level) shell[size++] = node;
    }
    this.leftCount = kept;
    return size;
  }
}

/** Takes every edge as an arc at either end. `innermost` nodes have the highest number, `degeneracy`. */
export const coreNumbers = defineKernel('core numbers', (arcs: Csr) => {
  const peeler = new Peeler(arcs);
  let deepest = { degeneracy: 0, innermost: 0 };
  for (let level = 0; peeler.leftCount > 0; level++) {
    const size = peeler.peel(level);
    if (size > 0) deepest = { degeneracy: level, innermost: size };
  }
  return { core: peeler.degrees, ...deepest };
});

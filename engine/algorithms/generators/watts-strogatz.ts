/**
 * A small world (Watts and Strogatz, 1998): a ring lattice in which each edge, with probability beta,
 * moves its far end to a random node that is not yet a neighbour.
 */
import { PairSet } from '@/engine/algorithms/pair-set';
import { Random } from '@/engine/core/random';
import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { ringLattice } from './ring';

interface SmallWorld {
  n: number;
  /** Neighbours a side. Twice this must be below n. */
  reach: number;
  beta: number;
  directed: boolean;
  seed: number;
}

const EDGES_PER_REPORT = 65_536;

export const wattsStrogatz = defineKernel('watts_strogatz', (input: SmallWorld, team): EdgeList => {
  const { n, reach, beta } = input;
  const random = new Random(input.seed);
  const edges = ringLattice(n, reach, input.directed);
  const { sources, targets } = edges;
  const chosen = new Uint8Array(sources.length).map(() => Number(random.fraction() < beta));
  const rewired = new PairSet(chosen.reduce((count, isChosen) => count + isChosen, 0));
  const degrees = new Int32Array(n).fill(2 * reach);

  function hasLatticeEdge(from: number, to: number): boolean {
    const step = (to - from + n) % n;
    return step <= reach && targets[from * reach + step - 1] === to;
  }

  function claimNewNeighbor(node: number): number {
    for (;;) {
      const other = random.below(n);
      const isTaken = other === node || hasLatticeEdge(node, other) || hasLatticeEdge(other, node);
      if (!isTaken && rewired.addUnordered(node, other)) return other;
    }
  }

  for (let edge = 0; edge < sources.length; edge++) {
    if (edge % EDGES_PER_REPORT === 0) team.progress(edge / sources.length);
    if (!chosen[edge] || degrees[sources[edge]] === n - 1) continue;
    const other = claimNewNeighbor(sources[edge]);
    degrees[targets[edge]]--;
    degrees[other]++;
    targets[edge] = other;
  }
  return edges;
});

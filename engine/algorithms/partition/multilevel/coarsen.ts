/**
 * Ever smaller graphs, each made by merging pairs of nodes of the one before. Pairs follow heavy edges
 * between light nodes (Holtgrewe, Sanders and Schulz, 2010). Around hubs that leaves most nodes single,
 * so those pair up with a node two hops away (LaSalle and others, 2015).
 */
import { contract } from '@/engine/algorithms/contract';
import { type Grouping, sumByGroup } from '@/engine/algorithms/groups';
import { sum } from '@/engine/algorithms/sums';
import type { Random } from '@/engine/core/random';
import { type Level, levelOf } from './level';

const SINGLE = -1;
/** Nodes are shuffled within runs of this many, which keeps memory access local. */
const RUN = 256;
const MOST_SINGLE = 0.3;
const LEAST_SHRINKAGE = 0.95;

function bestMate(level: Level, node: number, mates: Int32Array, room: number): number {
  const { offsets, targets, weights, sizes } = level;
  let best = SINGLE;
  let bestWeight = 0;
  let bestSize = 1;
  for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
    const other = targets[arc];
    if (mates[other] !== SINGLE || sizes[other] > room) continue;
    const squared = weights[arc] * weights[arc];
    if (squared * bestSize <= bestWeight * sizes[other]) continue;
    best = other;
    bestWeight = squared;
    bestSize = sizes[other];
  }
  return best;
}

/** Returns how many nodes stay single. */
function matchNeighbors(level: Level, mates: Int32Array, heaviest: number, random?: Random): number {
  const order = random?.permutation(Math.min(RUN, mates.length)) ?? Int32Array.of(0);
  let single = mates.length;
  for (let first = 0; first < mates.length; first += order.length) {
    for (let i = 0; i < order.length; i++) {
      const node = first + order[i];
      if (node >= mates.length || mates[node] !== SINGLE) continue;
      const mate = bestMate(level, node, mates, heaviest - level.sizes[node]);
      if (mate === SINGLE) continue;
      mates[node] = mate;
      mates[mate] = node;
      single -= 2;
    }
  }
  return single;
}

/** Pairs single nodes that have the same strongest neighbour, or none. */
function matchTwoHops(
  { offsets, targets, weights, sizes }: Level,
  mates: Int32Array,
  heaviest: number,
): void {
  const waitingAt = new Int32Array(mates.length + 1).fill(SINGLE);
  for (let node = 0; node < mates.length; node++) {
    if (mates[node] !== SINGLE || 2 * sizes[node] > heaviest) continue;
    let strongest = offsets[node];
    for (let arc = strongest; arc < offsets[node + 1]; arc++) {
      if (weights[arc] > weights[strongest]) strongest = arc;
    }
    const hub = strongest < offsets[node + 1] ? targets[strongest] : mates.length;
    const mate = waitingAt[hub];
    waitingAt[hub] = mate === SINGLE ? node : SINGLE;
    if (mate === SINGLE) continue;
    mates[node] = mate;
    mates[mate] = node;
  }
}

function numberPairs(mates: Int32Array): Grouping {
  const of = new Int32Array(mates.length);
  let count = 0;
  for (let node = 0; node < mates.length; node++) {
    const mate = mates[node];
    of[node] = mate === SINGLE || mate > node ? count++ : of[mate];
  }
  return { of, count };
}

export interface Hierarchy {
  coarsest: Level;
  /** From coarse to fine: each level, and where its nodes are in the level before. */
  finer: { level: Level; parentOf: Int32Array }[];
}

/** Without `random`, nodes choose in their own order, which keeps a regular mesh regular. */
export function coarsen(finest: Level, wantedNodes: number, random?: Random): Hierarchy {
  const heaviest = (2 * sum(finest.sizes)) / wantedNodes;
  const finer: Hierarchy['finer'] = [];
  let level = finest;
  while (level.sizes.length > wantedNodes) {
    const mates = new Int32Array(level.sizes.length).fill(SINGLE);
    const single = matchNeighbors(level, mates, heaviest, random);
    if (single > MOST_SINGLE * mates.length) matchTwoHops(level, mates, heaviest);
    const pairs = numberPairs(mates);
    if (pairs.count > LEAST_SHRINKAGE * mates.length) break;
    finer.unshift({ level, parentOf: pairs.of });
    level = levelOf(contract(level, pairs), sumByGroup(pairs, level.sizes));
  }
  return { coarsest: level, finer };
}

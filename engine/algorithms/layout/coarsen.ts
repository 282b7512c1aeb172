/**
 * Ever smaller versions of a connected graph, by pairing nodes along heavy edges (Walshaw, 2003). Pairs
 * stay inside a community for as long as they can, so that each community is placed as one body.
 */
import { contract } from '@/engine/algorithms/contract';
import { compact, type Grouping, sumByGroup } from '@/engine/algorithms/groups';
import type { Random } from '@/engine/core/random';
import type { WeightedCsr } from '@/engine/graph/csr';

export interface Level {
  graph: Required<WeightedCsr>;
  masses: Float64Array;
  communityOf: Int32Array;
  /** Each node's node on the next coarser level. */
  parentOf?: Int32Array;
}

const COARSEST_SIZE = 24;
/** A level that keeps more than this share of its nodes has run out of pairs inside communities. */
const STALLED = 0.85;

/** The neighbour with the heaviest edge for its mass. Free ones come first; −1 when there is none. */
function bestPartner(level: Level, node: number, clusterOf: Int32Array, mayCross: boolean): number {
  const { graph, masses, communityOf } = level;
  let best = -1;
  let bestScore = 0;
  let isBestFree = false;
  for (let arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
    const other = graph.targets[arc];
    if (!mayCross && communityOf[other] !== communityOf[node]) continue;
    const isFree = clusterOf[other] < 0;
    const score = graph.weights[arc] / masses[other];
    if (isFree === isBestFree ? score <= bestScore : isBestFree) continue;
    best = other;
    bestScore = score;
    isBestFree = isFree;
  }
  return best;
}

/** A node with no free neighbour joins a pair, so that stars shrink as quickly as meshes. */
function pairUp(level: Level, mayCross: boolean, random: Random): Grouping {
  const clusterOf = new Int32Array(level.masses.length).fill(-1);
  for (const node of random.permutation(clusterOf.length)) {
    if (clusterOf[node] >= 0) continue;
    const partner = bestPartner(level, node, clusterOf, mayCross);
    if (partner >= 0 && clusterOf[partner] < 0) clusterOf[partner] = partner;
    clusterOf[node] = partner < 0 ? node : clusterOf[partner];
  }
  return compact(clusterOf);
}

/** Coarsest first, and `finest` last. */
export function coarsen(finest: Level, random: Random): Level[] {
  const levels = [finest];
  for (let level = finest; level.masses.length > COARSEST_SIZE; levels.unshift(level)) {
    let pairs = pairUp(level, false, random);
    if (pairs.count > STALLED * pairs.of.length) pairs = pairUp(level, true, random);
    level.parentOf = pairs.of;
    const communityOf = new Int32Array(pairs.count);
    for (let node = 0; node < pairs.of.length; node++) communityOf[pairs.of[node]] = level.communityOf[node];
    level = { graph: contract(level.graph, pairs), masses: sumByGroup(pairs, level.masses), communityOf };
  }
  return levels;
}

/** One round of PageRank over one piece of the nodes. */
import type { WeightedCsr } from '@/engine/graph/csr';
import { pull } from './pull';

/** What a round hands to the next. There are two, so that one is read while the other is written. */
export interface Round {
  ranks: Float64Array;
  /** Each node's rank per unit of outgoing weight. */
  shares: Float64Array;
  /** By piece: how far the ranks moved, and how much rank lies in sinks. */
  changes: Float64Array;
  sunk: Float64Array;
}

export interface Walk {
  damping: number;
  /** Where the walker restarts, and where sinks send it. Sums to 1; uniform when left out. */
  teleport?: Float64Array;
  /** Whether sinks send the walker to any node alike, whatever `teleport` says. */
  spreadSinks?: boolean;

  incoming: WeightedCsr;
  outWeights: Float64Array;
  bounds: Int32Array;
  rounds: [Round, Round];
}

/** `inSinks` is the rank that lay in sinks before the round. */
export function updateRanks(walk: Walk, piece: number, before: Round, after: Round, inSinks: number): void {
  const { incoming, outWeights, bounds, damping, teleport } = walk;
  const { ranks, shares } = before;
  const { ranks: nextRanks, shares: nextShares } = after;
  const restarting = 1 - damping + damping * inSinks;
  const spread = walk.spreadSinks ? damping * inSinks : 0;
  const evenly = (teleport ? spread : restarting) / ranks.length;
  let change = 0;
  let sunk = 0;
  for (let node = bounds[piece], end = bounds[piece + 1]; node < end; node++) {
    const teleported = teleport ? (restarting - spread) * teleport[node] : 0;
    const rank = damping * pull(incoming, shares, node) + teleported + evenly;
    change += Math.abs(rank - ranks[node]);
    nextRanks[node] = rank;
    if (outWeights[node] > 0) nextShares[node] = rank / outWeights[node];
    else sunk += rank;
  }
  after.changes[piece] = change;
  after.sunk[piece] = sunk;
}

export function publishShares(
  { bounds, outWeights }: Walk,
  piece: number,
  { ranks, shares, sunk }: Round,
): void {
  let inSinks = 0;
  for (let node = bounds[piece], end = bounds[piece + 1]; node < end; node++) {
    if (outWeights[node] > 0) shares[node] = ranks[node] / outWeights[node];
    else inSinks += ranks[node];
  }
  sunk[piece] = inSinks;
}

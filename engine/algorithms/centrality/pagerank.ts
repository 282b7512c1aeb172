/**
 * PageRank by power iteration (Page, Brin, Motwani and Winograd, 1999). Each node pulls from its
 * in-arcs, so threads never write to the same place and a round needs just one barrier.
 */
import { sum } from '@/engine/algorithms/sums';
import { nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { pull } from './pull';

export interface PagerankOptions {
  damping: number;
  /** Stops once a round changes the ranks by less than this in total. With 0, every round is run. */
  tolerance: number;
  maxIterations: number;
  /** Where the walker restarts, and where sinks send it. Sums to 1; uniform when left out. */
  teleport?: Float64Array;
  /** Whether sinks send the walker to any node alike, whatever `teleport` says. */
  spreadSinks?: boolean;
  /** Sums to 1; uniform when left out. */
  initial?: Float64Array;
}

/** What a round hands to the next. There are two, so that one is read while the other is written. */
interface Round {
  /** Each node's rank per unit of outgoing weight. */
  shares: Float64Array;
  /** By piece: how far the ranks moved, and how much rank lies in sinks. */
  changes: Float64Array;
  sunk: Float64Array;
}

interface Sweep extends PagerankOptions {
  incoming: WeightedCsr;
  outWeights: Float64Array;
  bounds: Int32Array;
  ranks: Float64Array;
  rounds: [Round, Round];
}

function updateRanks(sweep: Sweep, piece: number, shares: Float64Array, inSinks: number): number {
  const { incoming, bounds, ranks, damping, teleport } = sweep;
  const restarting = 1 - damping + damping * inSinks;
  const spread = sweep.spreadSinks ? damping * inSinks : 0;
  const evenly = (teleport ? spread : restarting) / ranks.length;
  let change = 0;
  for (let node = bounds[piece], end = bounds[piece + 1]; node < end; node++) {
    const teleported = teleport ? (restarting - spread) * teleport[node] : 0;
    const rank = damping * pull(incoming, shares, node) + teleported + evenly;
    change += Math.abs(rank - ranks[node]);
    ranks[node] = rank;
  }
  return change;
}

function publishShares({ bounds, ranks, outWeights }: Sweep, piece: number, { shares, sunk }: Round): void {
  let inSinks = 0;
  for (let node = bounds[piece], end = bounds[piece + 1]; node < end; node++) {
    if (outWeights[node] > 0) shares[node] = ranks[node] / outWeights[node];
    else inSinks += ranks[node];
  }
  sunk[piece] = inSinks;
}

const iterate = defineKernel('pagerank', (sweep: Sweep, team) => {
  const { tolerance, maxIterations, rounds } = sweep;
  const pieces = sweep.bounds.length - 1;
  team.share(pieces, (piece) => publishShares(sweep, piece, rounds[0]));
  for (let done = 0; done < maxIterations; done++) {
    const [before, after] = [rounds[done % 2], rounds[1 - (done % 2)]];
    const inSinks = sum(before.sunk);
    team.share(pieces, (piece) => {
      after.changes[piece] = updateRanks(sweep, piece, before.shares, inSinks);
      publishShares(sweep, piece, after);
    });
    const change = sum(after.changes);
    if (change < tolerance) return { iterations: done + 1, converged: true };
    // The change falls geometrically, so its logarithm measures the way to the tolerance.
    const nearness = tolerance > 0 && change < 1 ? Math.log(change) / Math.log(tolerance) : 0;
    team.progress(Math.max(done / maxIterations, nearness));
  }
  return { iterations: maxIterations, converged: false };
});

const totalOutWeights = defineKernel('pagerank out-weights', ({ offsets, targets, weights }: WeightedCsr) => {
  const totals = sharedFloat64(offsets.length - 1);
  for (let arc = 0; arc < targets.length; arc++) totals[targets[arc]] += weights ? weights[arc] : 1;
  return totals;
});

export async function pagerank(compute: Compute, incoming: WeightedCsr, options: PagerankOptions) {
  const nodeCount = nodeCountOf(incoming);
  const bounds = splitByArcs(incoming);
  const ranks = sharedFloat64(nodeCount).fill(1 / nodeCount);
  if (options.initial) ranks.set(options.initial);
  const newRound = (): Round => ({
    shares: sharedFloat64(nodeCount),
    changes: sharedFloat64(bounds.length - 1),
    sunk: sharedFloat64(bounds.length - 1),
  });
  const outWeights = await compute.solo(totalOutWeights, incoming);
  const sweep: Sweep = { ...options, incoming, outWeights, bounds, ranks, rounds: [newRound(), newRound()] };
  return { ranks, outWeights, ...(await compute.team(iterate, sweep)) };
}

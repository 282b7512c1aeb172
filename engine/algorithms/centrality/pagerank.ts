/**
 * PageRank by power iteration (Page, Brin, Motwani and Winograd, 1999). Each node pulls from its
 * in-arcs, so threads never write to the same place and a round needs just one barrier.
 */
import { sum } from '@/engine/algorithms/sums';
import { type Csr, nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';

export interface PagerankOptions {
  damping: number;
  /** Stops once a round changes the ranks by less than this in total. With 0, every round is run. */
  tolerance: number;
  maxIterations: number;
  /** Where the walker restarts, and where sinks send it. Sums to 1; uniform when left out. */
  teleport?: Float64Array;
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

function pull({ offsets, targets }: Csr, shares: Float64Array, node: number): number {
  let total = 0;
  for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) total += shares[targets[arc]];
  return total;
}

function pullWeighted({ offsets, targets }: Csr, weights: Float64Array, shares: Float64Array, node: number) {
  let total = 0;
  for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
    total += weights[arc] * shares[targets[arc]];
  }
  return total;
}

function updateRanks(sweep: Sweep, piece: number, shares: Float64Array, restarting: number): number {
  const { incoming, bounds, ranks, damping, teleport } = sweep;
  const { weights } = incoming;
  const evenly = restarting / ranks.length;
  let change = 0;
  for (let node = bounds[piece], end = bounds[piece + 1]; node < end; node++) {
    const pulled = weights ? pullWeighted(incoming, weights, shares, node) : pull(incoming, shares, node);
    const rank = damping * pulled + (teleport ? restarting * teleport[node] : evenly);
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
  const { damping, tolerance, maxIterations, rounds } = sweep;
  const pieces = sweep.bounds.length - 1;
  team.share(pieces, (piece) => publishShares(sweep, piece, rounds[0]));
  for (let done = 0; done < maxIterations; done++) {
    const [before, after] = [rounds[done % 2], rounds[1 - (done % 2)]];
    const restarting = 1 - damping + damping * sum(before.sunk);
    team.share(pieces, (piece) => {
      after.changes[piece] = updateRanks(sweep, piece, before.shares, restarting);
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
  return { ranks, ...(await compute.team(iterate, sweep)) };
}

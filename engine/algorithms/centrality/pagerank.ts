/**
 * PageRank by power iteration (Page, Brin, Motwani and Winograd, 1999). Each node pulls from its
 * in-arcs, so threads never write to the same place and a round needs just one barrier.
 *
 * On a large undirected graph that settles slowly, rounds gain momentum: each overshoots, away from the
 * ranks of two rounds ago (Golub and Varga, 1961. Chebyshev semi-iterative methods, successive
 * overrelaxation iterative methods, and second order Richardson iterative methods).
 */
import { sum } from '@/engine/algorithms/sums';
import { nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { degreesOf } from '@/engine/graph/degrees';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { pull } from './pull';
import { looksSymmetric } from './symmetry';

/** Below this many nodes plain rounds are instant. */
const LEAST_FOR_MOMENTUM = 5000;

export interface PagerankOptions {
  damping: number;
  /** Stops once a round changes the ranks by less than this in total. With 0, every round is run. */
  tolerance: number;
  maxIterations: number;
  /** Where the walker restarts, and where sinks send it. Sums to 1; uniform when left out. */
  teleport?: Float64Array;
  /** Whether sinks send the walker to any node alike, whatever `teleport` says. */
  spreadSinks?: boolean;
  /** Uniform when left out. */
  initial?: Float64Array;
  /** Whether every arc has an equal one the other way. */
  isSymmetric?: boolean;
}

/** What a round hands to the next. There are two, so that one is read while the other is written. */
interface Round {
  ranks: Float64Array;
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
  rounds: [Round, Round];
}

interface Pace {
  inSinks: number;
  /** How far to overshoot, as a share of the move since two rounds ago. */
  momentum: number;
}

/** Returns how far a plain round moves the ranks, whatever the momentum. */
function updateRanks(sweep: Sweep, piece: number, before: Round, after: Round, pace: Pace): number {
  const { incoming, bounds, damping, teleport } = sweep;
  const { ranks, shares } = before;
  const { inSinks, momentum } = pace;
  const next = after.ranks;
  const restarting = 1 - damping + damping * inSinks;
  const spread = sweep.spreadSinks ? damping * inSinks : 0;
  const evenly = (teleport ? spread : restarting) / ranks.length;
  let change = 0;
  for (let node = bounds[piece], end = bounds[piece + 1]; node < end; node++) {
    const teleported = teleport ? (restarting - spread) * teleport[node] : 0;
    const rank = damping * pull(incoming, shares, node) + teleported + evenly;
    change += Math.abs(rank - ranks[node]);
    next[node] = rank + momentum * (rank - next[node]);
  }
  return change;
}

function publishShares({ bounds, outWeights }: Sweep, piece: number, { ranks, shares, sunk }: Round): void {
  let inSinks = 0;
  for (let node = bounds[piece], end = bounds[piece + 1]; node < end; node++) {
    if (outWeights[node] > 0) shares[node] = ranks[node] / outWeights[node];
    else inSinks += ranks[node];
  }
  sunk[piece] = inSinks;
}

/**
 * The factor by which a round with momentum shrinks the error. Momentum needs the real eigenvalues of a
 * symmetric graph, and a tolerance so far below the least rank that overshooting leaves none negative.
 */
function rateWithMomentum({ isSymmetric, teleport, damping, tolerance, outWeights }: Sweep): number {
  const nodeCount = outWeights.length;
  const isTight = tolerance > 0 && tolerance < ((1 - damping) * (1 - damping)) / nodeCount;
  if (!isSymmetric || teleport || !isTight || nodeCount < LEAST_FOR_MOMENTUM) return Number.POSITIVE_INFINITY;
  return damping / (1 + Math.sqrt(1 - damping * damping));
}

const iterate = defineKernel('pagerank', (sweep: Sweep, team) => {
  const { tolerance, maxIterations, rounds } = sweep;
  const pieces = sweep.bounds.length - 1;
  const rate = rateWithMomentum(sweep);
  let momentum = 0;
  let lastChange = Number.POSITIVE_INFINITY;
  team.share(pieces, (piece) => publishShares(sweep, piece, rounds[0]));
  for (let done = 0; done < maxIterations; done++) {
    const [before, after] = [rounds[done % 2], rounds[1 - (done % 2)]];
    const pace = { inSinks: sum(before.sunk), momentum };
    team.share(pieces, (piece) => {
      after.changes[piece] = updateRanks(sweep, piece, before, after, pace);
      publishShares(sweep, piece, after);
    });
    const change = sum(after.changes);
    if (change < tolerance) {
      if (momentum === 0) return { iterations: done + 1, converged: true };
      // Only a plain round may be the last: the tolerance says nothing of an overshoot.
      momentum = 0;
    } else if (change > rate * lastChange) momentum = rate * rate;
    lastChange = change;
    // The change falls geometrically, so its logarithm measures the way to the tolerance.
    const nearness = tolerance > 0 && change < 1 ? Math.log(change) / Math.log(tolerance) : 0;
    team.progress(Math.min(1, Math.max(done / maxIterations, nearness)));
  }
  return { iterations: maxIterations, converged: false };
});

const totalOutWeights = defineKernel('pagerank out-weights', ({ offsets, targets, weights }: WeightedCsr) => {
  const totals = sharedFloat64(offsets.length - 1);
  for (let arc = 0; arc < targets.length; arc++) totals[targets[arc]] += weights ? weights[arc] : 1;
  return totals;
});

function sharedDegrees(arcs: WeightedCsr): Float64Array {
  const degrees = sharedFloat64(nodeCountOf(arcs));
  degrees.set(degreesOf(arcs));
  return degrees;
}

export async function pagerank(compute: Compute, incoming: WeightedCsr, options: PagerankOptions) {
  const nodeCount = nodeCountOf(incoming);
  const bounds = splitByArcs(incoming);
  const newRound = (): Round => ({
    ranks: sharedFloat64(nodeCount),
    shares: sharedFloat64(nodeCount),
    changes: sharedFloat64(bounds.length - 1),
    sunk: sharedFloat64(bounds.length - 1),
  });
  const rounds: Sweep['rounds'] = [newRound(), newRound()];
  rounds[0].ranks.fill(1 / nodeCount).set(options.initial ?? []);
  const outWeights =
    options.isSymmetric && !incoming.weights
      ? sharedDegrees(incoming)
      : await compute.solo(totalOutWeights, incoming);
  const mayGain = nodeCount >= LEAST_FOR_MOMENTUM && options.tolerance > 0 && !options.teleport;
  const isSymmetric = options.isSymmetric || (mayGain && (await compute.solo(looksSymmetric, incoming)));
  const sweep = { ...options, isSymmetric, incoming, outWeights, bounds, rounds };
  const outcome = await compute.team(iterate, sweep);
  const last = outcome.iterations % 2;
  return { ranks: rounds[last].ranks, roundBefore: rounds[1 - last].ranks, outWeights, ...outcome };
}

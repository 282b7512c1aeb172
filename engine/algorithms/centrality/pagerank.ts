/**
 * PageRank by power iteration (Page, Brin, Motwani and Winograd, 1999). Each node pulls from its
 * in-arcs, so threads never write to the same place and a round needs just one barrier.
 *
 * On a large undirected graph, conjugate gradients come close first. The last round is always a plain
 * one, so the tolerance means the same either way.
 */
import { sum } from '@/engine/algorithms/sums';
import { nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { publishShares, type Round, updateRanks, type Walk } from './pagerank-round';
import { looksSymmetric, type SymmetricSystem, solveSymmetric } from './symmetric-ranks';

/** Below this many nodes plain rounds are instant. */
const LEAST_FOR_SOLVING = 5000;

export interface PagerankOptions extends Pick<Walk, 'damping' | 'teleport' | 'spreadSinks'> {
  /** Stops once a round changes the ranks by less than this in total. With 0, every round is run. */
  tolerance: number;
  maxIterations: number;
  /** Sums to 1; uniform when left out. */
  initial?: Float64Array;
  /** Whether every arc has an equal one the other way. */
  isSymmetric?: boolean;
}

interface Sweep extends PagerankOptions, Walk {
  system?: SymmetricSystem;
}

/** The tolerance must be so far below the least rank that conjugate gradients leave none negative. */
function suitsSolving({ damping, tolerance }: PagerankOptions, nodeCount: number): boolean {
  const isTight = tolerance > 0 && tolerance < ((1 - damping) * (1 - damping)) / nodeCount;
  return isTight && nodeCount >= LEAST_FOR_SOLVING;
}

const iterate = defineKernel('pagerank', (sweep: Sweep, team) => {
  const { tolerance, maxIterations, system } = sweep;
  const pieces = sweep.bounds.length - 1;
  function report(done: number, change: number): void {
    // The change falls geometrically, so its logarithm measures the way to the tolerance.
    const nearness = tolerance > 0 && change < 1 ? Math.log(change) / Math.log(tolerance) : 0;
    team.progress(Math.min(1, Math.max(done / maxIterations, nearness)));
  }
  function isSolved(done: number, change: number): boolean {
    report(done, change);
    return change < tolerance || done >= maxIterations - 1;
  }

  let iterations = system ? solveSymmetric(system, team, isSolved) : 0;
  let [before, after] = sweep.rounds;
  team.share(pieces, (piece) => publishShares(sweep, piece, before));
  let converged = false;
  for (; !converged && iterations < maxIterations; iterations++) {
    const inSinks = sum(before.sunk);
    team.share(pieces, (piece) => updateRanks(sweep, piece, before, after, inSinks));
    const change = sum(after.changes);
    converged = change < tolerance;
    [before, after] = [after, before];
    report(iterations, change);
  }
  return { ranks: before.ranks, iterations, converged };
});

const totalOutWeights = defineKernel('pagerank out-weights', ({ offsets, targets, weights }: WeightedCsr) => {
  const totals = sharedFloat64(offsets.length - 1);
  for (let arc = 0; arc < targets.length; arc++) totals[targets[arc]] += weights ? weights[arc] : 1;
  return totals;
});

function degreesOf({ offsets }: WeightedCsr): Float64Array {
  const degrees = sharedFloat64(offsets.length - 1);
  for (let node = 0; node < degrees.length; node++) degrees[node] = offsets[node + 1] - offsets[node];
  return degrees;
}

export async function pagerank(compute: Compute, incoming: WeightedCsr, options: PagerankOptions) {
  const { teleport, initial, damping } = options;
  const nodeCount = nodeCountOf(incoming);
  const bounds = splitByArcs(incoming);
  const byPiece = () => sharedFloat64(bounds.length - 1);
  const newRound = (): Round => ({
    ranks: sharedFloat64(nodeCount),
    shares: sharedFloat64(nodeCount),
    changes: byPiece(),
    sunk: byPiece(),
  });
  const rounds: Sweep['rounds'] = [newRound(), newRound()];
  const { ranks } = rounds[0];
  ranks.fill(1 / nodeCount).set(initial ?? []);
  const maySolve = !teleport && !initial && suitsSolving(options, nodeCount);
  const isSymmetric = options.isSymmetric || (maySolve && (await compute.solo(looksSymmetric, incoming)));
  const outWeights =
    isSymmetric && !incoming.weights ? degreesOf(incoming) : await compute.solo(totalOutWeights, incoming);
  const sweep: Sweep = { ...options, incoming, outWeights, bounds, rounds };
  if (isSymmetric && maySolve) {
    // It borrows the arrays that the plain rounds have yet to fill.
    const vectors = { residual: rounds[0].shares, direction: rounds[1].shares, image: rounds[1].ranks };
    const sums = { curvatures: byPiece(), energies: byPiece(), changes: byPiece() };
    sweep.system = { incoming, outWeights, bounds, damping, ranks, ...vectors, ...sums };
  }
  return { outWeights, ...(await compute.team(iterate, sweep)) };
}

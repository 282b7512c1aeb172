/**
 * PageRank with even restarts on an undirected graph. Ranks per unit of weight solve (D − d·A)·y = b,
 * which is symmetric and positive definite, so conjugate gradients scaled by D need far fewer rounds than
 * power iteration (Hestenes and Stiefel, 1952). The residual is what a plain round would change.
 */
import { sum } from '@/engine/algorithms/sums';
import type { WeightedCsr } from '@/engine/graph/csr';
import { defineKernel, type Team } from '@/engine/parallel/kernel';
import { pull } from './pull';

export interface SymmetricSystem {
  incoming: WeightedCsr;
  outWeights: Float64Array;
  bounds: Int32Array;
  damping: number;
  ranks: Float64Array;
  /** By node, and zero at first: the residual per unit of weight, the direction of search, and its image. */
  residual: Float64Array;
  direction: Float64Array;
  image: Float64Array;
  /** By piece. */
  curvatures: Float64Array;
  energies: Float64Array;
  changes: Float64Array;
}

/** Changes sign when the ends swap. */
function fingerprint(one: number, other: number): number {
  const mixed = Math.imul(Math.imul(one, other) ^ (one + other), 0x9e3779b1);
  return Math.imul((mixed ^ (mixed >>> 15)) | 1, one - other);
}

/**
 * Whether a directed graph without weights lists every edge both ways, as many files do. It sums
 * fingerprints, and a chance match would only spoil the start of the plain rounds that follow.
 */
export const looksSymmetric = defineKernel(
  'looks symmetric',
  ({ offsets, targets, weights }: WeightedCsr) => {
    if (weights) return false;
    let balance = 0;
    for (let node = 0; node < offsets.length - 1; node++) {
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const other = targets[arc];
        if (offsets[other] === offsets[other + 1]) return false;
        balance = (balance + fingerprint(node, other)) | 0;
      }
    }
    return balance === 0;
  },
);

function countLone(outWeights: Float64Array): number {
  let count = 0;
  for (let node = 0; node < outWeights.length; node++) count += +(outWeights[node] === 0);
  return count;
}

/** The first step, of length 1, leads to even ranks, whose total is right in every component. */
function start(system: SymmetricSystem, piece: number, restart: number): void {
  const { bounds, outWeights, damping, ranks, residual } = system;
  for (let node = bounds[piece], end = bounds[piece + 1]; node < end; node++) {
    ranks[node] = outWeights[node] > 0 ? 0 : restart;
    if (outWeights[node] > 0) residual[node] = restart / (1 - damping) / outWeights[node];
  }
}

/** Turns the direction towards the residual, keeping `kept` of the old one. */
function turn(system: SymmetricSystem, piece: number, kept: number): void {
  const { incoming, bounds, outWeights, damping, residual, direction, image } = system;
  let curvature = 0;
  for (let node = bounds[piece], end = bounds[piece + 1]; node < end; node++) {
    const pushed = outWeights[node] * residual[node] - damping * pull(incoming, residual, node);
    direction[node] = residual[node] + kept * direction[node];
    image[node] = pushed + kept * image[node];
    curvature += direction[node] * image[node];
  }
  system.curvatures[piece] = curvature;
}

/** `scale` is 1 except in the first step, whose direction is not the residual itself but a multiple. */
function advance(system: SymmetricSystem, piece: number, step: number, scale: number): void {
  const { bounds, outWeights, ranks, residual, direction, image } = system;
  let energy = 0;
  let change = 0;
  for (let node = bounds[piece], end = bounds[piece + 1]; node < end; node++) {
    const weight = outWeights[node];
    if (weight === 0) continue;
    ranks[node] += step * weight * direction[node];
    const left = scale * weight * residual[node] - step * image[node];
    residual[node] = left / weight;
    energy += left * residual[node];
    change += Math.abs(left);
  }
  system.energies[piece] = energy;
  system.changes[piece] = change;
}

/** Improves `ranks` round by round, until `isDone` says so. Returns the number of rounds. */
export function solveSymmetric(
  system: SymmetricSystem,
  team: Team,
  isDone: (rounds: number, change: number) => boolean,
): number {
  const { outWeights, damping } = system;
  const pieces = system.bounds.length - 1;
  const restart = (1 - damping) / (outWeights.length - damping * countLone(outWeights));
  team.share(pieces, (piece) => start(system, piece, restart));
  team.share(pieces, (piece) => turn(system, piece, 0));
  team.share(pieces, (piece) => advance(system, piece, 1, 1 - damping));
  let rounds = 1;
  for (let lastEnergy = Number.POSITIVE_INFINITY; !isDone(rounds, sum(system.changes)); rounds++) {
    const energy = sum(system.energies);
    team.share(pieces, (piece) => turn(system, piece, energy / lastEnergy));
    const step = energy / sum(system.curvatures);
    team.share(pieces, (piece) => advance(system, piece, step, 1));
    lastEnergy = energy;
  }
  return rounds;
}

/**
 * Exact effective resistances by selected inversion: only the pairs in the factor's pattern are worked
 * out, from the last node back (Takahashi, Fagan and Chin, 1973). The recurrence is written in
 * resistances, which need no ground, so a small one is never the difference of two large potentials.
 * For a node v with pivot d and shares p:
 *
 *   R(v, j) = 1/d + Σₖ pₖ R(k, j) − ½ Σₖ Σₗ pₖ pₗ R(k, l)
 */
import type { Csr } from '@/engine/graph/csr';
import { arcBetween } from '@/engine/graph/sorted';
import { alone, defineKernel, type Team } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import { conductingComponents, type Factor, factorize, inPlaces, type Network } from './factor';
import { minimumDegree } from './minimum-degree';

/** Adds to `means` the pairs of `member` with later nodes up to `last`. Its row holds resistances by now. */
function addPairs(factor: Factor, member: number, last: number, shareOf: Float64Array, means: Float64Array) {
  const { offsets, targets, shares: resistances } = factor;
  const share = shareOf[member];
  let mean = 0;
  for (let arc = offsets[member], end = offsets[member + 1]; arc < end; arc++) {
    const other = targets[arc];
    if (other > last) break;
    mean += shareOf[other] * resistances[arc];
    means[other] += share * resistances[arc];
  }
  means[member] += mean;
}

function invertRow(factor: Factor, node: number, shareOf: Float64Array, means: Float64Array): void {
  const { offsets, targets, shares, pivots } = factor;
  const start = offsets[node];
  const end = offsets[node + 1];
  for (let arc = start; arc < end; arc++) {
    shareOf[targets[arc]] = shares[arc];
    means[targets[arc]] = 0;
  }
  for (let arc = start; arc < end; arc++) addPairs(factor, targets[arc], targets[end - 1], shareOf, means);
  let spread = 0;
  for (let arc = start; arc < end; arc++) spread += (shares[arc] * means[targets[arc]]) / 2;
  for (let arc = start; arc < end; arc++) {
    shares[arc] = 1 / pivots[node] + (means[targets[arc]] - spread);
    shareOf[targets[arc]] = 0;
  }
}

/** Overwrites each share with the resistance along its arc. Those between components mean nothing. */
function invert(factor: Factor, team: Team): void {
  const { pivots } = factor;
  const shareOf = new Float64Array(pivots.length);
  const means = new Float64Array(pivots.length);
  for (let node = pivots.length - 1; node >= 0; node--) {
    if (pivots[node] > 0) invertRow(factor, node, shareOf, means);
    if (node % 64 === 0) team.progress(1 - node / pivots.length);
  }
}

/** Blanks the edges of weight 0 whose ends nothing else joins. */
export function blankInfinite(network: Network, resistances: Float64Array): Float64Array {
  const { sources, targets } = network.edges;
  const componentOf = conductingComponents(network);
  for (let edge = 0; edge < sources.length; edge++) {
    if (componentOf[sources[edge]] !== componentOf[targets[edge]]) resistances[edge] = Number.NaN;
  }
  return resistances;
}

/** A resistance per edge, or nothing when the factor would be too large. */
export const exactResistances = defineKernel(
  'exact resistances',
  (network: Network & { neighbors: Csr }, team): Float64Array | undefined => {
    const phase = (from: number, to: number) => alone((done) => team.progress(from + done * (to - from)));
    const pattern = minimumDegree(network.neighbors, phase(0, 0.2));
    if (!pattern) return undefined;
    const factor = factorize(network, pattern, phase(0.2, 0.5));
    invert(factor, phase(0.5, 1));
    const { sources, targets } = inPlaces(network.edges, factor.placeOf);
    const resistances = sharedFloat64(sources.length);
    for (let edge = 0; edge < sources.length; edge++) {
      if (sources[edge] === targets[edge]) continue;
      resistances[edge] = factor.shares[arcBetween(factor, sources[edge], targets[edge])];
    }
    return blankInfinite(network, resistances);
  },
);

/**
 * Sums of distances in a forest without any search: one pass gathers each subtree's sum at its root,
 * and one back hands each node the rest from its parent.
 */
import type { WeightedCsr } from '@/engine/graph/csr';
import { NO_ARC } from '@/engine/graph/sorted';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { addUp, newTotals, type Totals } from './totals';
import { type Trees, unfoldReach } from './trees';

interface Forest {
  trees: Trees;
  successors: WeightedCsr;
}

export const forestDistances = defineKernel('forest distances', ({ trees, successors }: Forest) => {
  const { folded, parents, up, down, receivers } = trees;
  const lengthOf = (arc: number) => successors.weights?.[arc] ?? 1;
  const reach = receivers.slice();
  unfoldReach(trees, reach);
  const distances = sharedFloat64(reach.length);
  const fromParent = (node: number) =>
    down[node] === NO_ARC ? 0 : distances[node] + lengthOf(down[node]) * receivers[node];
  for (const node of folded) distances[parents[node]] += fromParent(node);
  for (let place = folded.length - 1; place >= 0; place--) {
    const node = folded[place];
    if (up[node] === NO_ARC) continue;
    const beyondParent = distances[parents[node]] - fromParent(node);
    distances[node] += beyondParent + lengthOf(up[node]) * (reach[node] - receivers[node]);
  }
  return { reached: reach.map((count) => count - 1), distances };
});

/** Sets `sums` to each node's Σ exp(−rate·d), which factors along a path as Σ 1/d does not. */
function sumDecays({ trees, successors: { weights } }: Forest, rate: number, sums: Float64Array): void {
  const { folded, parents, up, down } = trees;
  const perHop = Math.exp(-rate);
  sums.fill(0);
  for (let place = 0; place < folded.length; place++) {
    const node = folded[place];
    sums[parents[node]] += decay(down[node], weights, rate, perHop) * (1 + sums[node]);
  }
  for (let place = folded.length - 1; place >= 0; place--) {
    const node = folded[place];
    const beyondParent = sums[parents[node]] - decay(down[node], weights, rate, perHop) * (1 + sums[node]);
    sums[node] += decay(up[node], weights, rate, perHop) * (1 + beyondParent);
  }
}

function decay(arc: number, lengths: Float64Array | undefined, rate: number, perHop: number): number {
  if (arc === NO_ARC) return 0;
  return lengths ? Math.exp(-rate * lengths[arc]) : perHop;
}

/** The spacing of log(rate), and the range of rate·d, that keep the integral within a relative 1e-12. */
const STEP = 0.3;
const SLOWEST = 1e-13;
const FASTEST = 32;

const integrate = defineKernel(
  'forest harmonic',
  (input: Forest & { rates: number[]; totals: Totals }, team) => {
    const { rates, totals } = input;
    const part = totals.parts[team.rank];
    const sums = new Float64Array(part.length);
    addUp(team, totals, rates.length, (index) => {
      sumDecays(input, rates[index], sums);
      for (let node = 0; node < sums.length; node++) part[node] += STEP * rates[index] * sums[node];
    });
  },
);

/**
 * Σ 1/d from 1/d = ∫ exp(−rate·d) d(rate), by the trapezoid rule in log(rate), which needs about 160
 * rates (Trefethen and Weideman, 2014. The exponentially convergent trapezoidal rule. SIAM Review).
 * Gives nothing when a length is zero, or too extreme for the rates to span.
 */
export async function forestHarmonic(compute: Compute, forest: Forest): Promise<Float64Array | undefined> {
  const { targets, weights } = forest.successors;
  const shortest = weights?.reduce((least, length) => Math.min(least, length), 1) ?? 1;
  const longest = weights?.reduce((total, length) => total + length, 1) ?? targets.length + 1;
  if (shortest < 1e-100 || longest > 1e100) return undefined;
  const rates: number[] = [];
  for (let rate = SLOWEST / longest; rate < FASTEST / shortest; rate *= Math.exp(STEP)) rates.push(rate);
  const totals = newTotals(compute, forest.trees.parents.length);
  await compute.team(integrate, { ...forest, rates, totals });
  return totals.sums;
}

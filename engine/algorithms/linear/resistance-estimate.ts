/**
 * Effective resistances by random projection (Spielman and Srivastava, 2011). When every edge drives a
 * current of ±√weight, the squared voltage across two nodes is on average their resistance.
 */
import { Random } from '@/engine/core/random';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedUint8 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { LaplacianSolver } from './conjugate-gradients';
import { type Factor, inPlaces, type Network } from './factor';
import { blankInfinite } from './resistance';
import { sampledFactor } from './sampled-factor';

/** Far below the error of sampling. */
const TOLERANCE = 1e-3;

interface Sampling extends Network {
  samples: number;
  seed: number;
}

interface Work extends Sampling {
  factor: Factor;
  /** For each thread, the squared voltages of each edge, added up. */
  totals: Float64Array[];
  /** Per sample: 1 once it has converged. */
  converged: Uint8Array;
}

function drive({ edges: { sources, targets }, weights }: Network, random: Random, currents: Float64Array) {
  currents.fill(0);
  for (let edge = 0; edge < sources.length; edge++) {
    const current = (2 * (random.bits() & 1) - 1) * (weights ? Math.sqrt(weights[edge]) : 1);
    currents[sources[edge]] += current;
    currents[targets[edge]] -= current;
  }
}

function addSquares(
  { edges: { sources, targets } }: Network,
  potentials: Float64Array,
  totals: Float64Array,
) {
  for (let edge = 0; edge < sources.length; edge++) {
    const voltage = potentials[sources[edge]] - potentials[targets[edge]];
    totals[edge] += voltage * voltage;
  }
}

function average(work: Work): Float64Array {
  const { weights, samples } = work;
  const [resistances, ...others] = work.totals;
  for (let edge = 0; edge < resistances.length; edge++) {
    for (const totals of others) resistances[edge] += totals[edge];
    // No edge resists more than it would alone.
    resistances[edge] = Math.min(resistances[edge] / samples, weights ? 1 / weights[edge] : 1);
  }
  return blankInfinite(work, resistances);
}

const project = defineKernel('resistance projections', (work: Work, team) => {
  const network = { edges: inPlaces(work.edges, work.factor.placeOf), weights: work.weights };
  const solver = new LaplacianSolver(network, work.factor);
  const currents = new Float64Array(work.edges.nodeCount);
  const firstSeed = new Random(work.seed).bits();
  team.share(work.samples, (sample) => {
    drive(network, new Random(firstSeed + sample), currents);
    work.converged[sample] = Number(solver.solve(currents, TOLERANCE));
    addSquares(network, solver.potentials, work.totals[team.rank]);
    team.progress(sample / work.samples);
  });
  return team.rank === 0 ? average(work) : undefined;
});

/** Each estimate has a relative standard error of at most √(2 ÷ samples). */
export async function estimateResistances(compute: Compute, sampling: Sampling) {
  const factor = await compute.solo(sampledFactor, sampling);
  const totals = Array.from({ length: compute.threads }, () => sharedFloat64(sampling.edges.sources.length));
  const converged = sharedUint8(sampling.samples);
  const resistances = (await compute.team(project, {
    ...sampling,
    factor,
    totals,
    converged,
  })) as Float64Array;
  return { resistances, converged: !converged.includes(0) };
}

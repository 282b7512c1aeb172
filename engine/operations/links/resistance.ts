import { MAX_ENTRIES } from '@/engine/algorithms/linear/minimum-degree';
import { exactResistances } from '@/engine/algorithms/linear/resistance';
import { estimateResistances } from '@/engine/algorithms/linear/resistance-estimate';
import { countOf, formatNumber, formatPercent } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { highestEdge } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { integer, seed, weight } from '@/engine/operations/parameters';
import type { GraphFacts } from '@/engine/store/graph';

const FALLBACK_SAMPLES = 200;
const QUICK_SAMPLES = 30;

/** Trees cost next to nothing, so only the edges beyond one a node count. */
export function resistanceSeconds({ nodeCount, edgeCount }: GraphFacts, samples = FALLBACK_SAMPLES): number {
  return 5e-7 * samples * Math.max(0, edgeCount - nodeCount);
}

/** Exact, unless `samples` is given or the graph is past the limit. NaN stands for infinite. */
export async function findResistances(
  context: StepContext,
  options: { weights?: Float64Array; samples?: number; seed: number },
): Promise<{ resistances: Float64Array; exact: boolean }> {
  const { compute } = context;
  const network = { edges: context.topology.edges, weights: options.weights };
  if (options.samples === undefined) {
    const resistances = await compute.solo(exactResistances, {
      ...network,
      neighbors: await context.neighbors(),
    });
    if (resistances) return { resistances, exact: true };
    const error = formatPercent(Math.sqrt(2 / FALLBACK_SAMPLES));
    context.warn(
      `This graph is too large for exact resistances. They are estimates, typically within ${error}.`,
    );
  }
  const { samples = FALLBACK_SAMPLES, seed } = options;
  const { resistances, converged } = await estimateResistances(compute, { ...network, samples, seed });
  if (!converged) context.warn('The solver did not converge, so the estimated resistances may be too low.');
  return { resistances, exact: false };
}

export const resistance = defineOperation({
  id: 'resistance',
  title: 'Effective resistance',
  sentence: 'How hard each link would be to do without: high where few other routes join its ends.',
  category: 'link',
  keywords: ['bridges', 'critical', 'redundant', 'electrical', 'commute time', 'spanning tree', 'bottleneck'],
  parameters: {
    weight,
    samples: integer({
      label: 'Samples',
      help: 'Estimates from this many random projections. Without it, the answer is exact where the graph allows.',
      min: 1,
      max: 100_000,
      advanced: true,
    }).optional(),
    seed,
  },
  outputs: { resistance: { title: 'Effective resistance', on: 'edges', show: 'size' } },
  reference: {
    formula:
      'L⁺(u, u) + L⁺(v, v) − 2 L⁺(u, v): the voltage between the ends of an edge for a unit of current, when weights are conductances and direction is ignored. Parallel edges conduct together, and a loop has 0. An edge of weight 0 has the resistance of the other routes, or null when there are none. `samples=K` estimates it with a relative standard error of at most √(2 ÷ K). `exact` says which was done.',
    cost: `Sparse Cholesky in minimum-degree order, then selected inversion: linear on trees, about O(n√n) on flat meshes and O(n³) at worst. When the factor would pass ${formatNumber(MAX_ENTRIES)} entries or the work of a dense block of 3,100 nodes, it warns and estimates from ${FALLBACK_SAMPLES} samples, each a nearly linear solve by preconditioned conjugate gradients.`,
    paper: 'Klein and Randić (1993). Resistance distance. Journal of Mathematical Chemistry 12.',
  },
  effort(graph, { samples }) {
    const offer = `Estimate from ${QUICK_SAMPLES} samples`;
    const estimate = { offer, op: 'resistance', params: { samples: QUICK_SAMPLES } };
    const isQuick = samples !== undefined && samples <= QUICK_SAMPLES;
    return { seconds: resistanceSeconds(graph, samples), estimate: isQuick ? undefined : estimate };
  },
  async run(context, { weight, samples, seed }) {
    const weights = await context.amounts('edges', weight);
    const { resistances, exact } = await findResistances(context, { weights, samples, seed });
    const infinite = resistances.reduce((count, value) => count + Number(Number.isNaN(value)), 0);
    if (infinite > 0) {
      context.warn(
        `No current can pass between the ends of ${countOf(infinite, 'edge')} of weight 0, so the resistance there is left empty.`,
      );
    }
    return {
      columns: { resistance: resistances },
      summary: { exact },
      finding: await highestEdge(context, resistances),
    };
  },
});

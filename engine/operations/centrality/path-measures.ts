import type { Farness } from '@/engine/algorithms/centrality/closeness';
import { leastLengths, type SimpleGraph } from '@/engine/algorithms/centrality/simple-graph';
import type { StepContext } from '@/engine/operations/context';

/** `lengths` has a value per edge. */
export async function simpleGraph(context: StepContext, lengths?: Float64Array): Promise<SimpleGraph> {
  const successors = await context.neighbors('out');
  const { edges } = context.topology;
  const weights = lengths && (await context.compute.solo(leastLengths, { edges, successors, lengths }));
  return { successors: { ...successors, weights }, neighbors: await context.neighbors('both') };
}

const CLOSENESS_VARIANTS = {
  wasserman_faust: (reached: number, total: number, others: number) => (reached / total) * (reached / others),
  classic: (reached: number, total: number) => reached / total,
  inverse_sum: (_: number, total: number) => 1 / total,
};

export function closenessScores({ reached, distances }: Farness, variant: keyof typeof CLOSENESS_VARIANTS) {
  const score = CLOSENESS_VARIANTS[variant];
  return distances.map((total, node) => (total > 0 ? score(reached[node], total, reached.length - 1) : 0));
}

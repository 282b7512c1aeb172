import { topRows } from '@/engine/algorithms/top';
import { formatNumber } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';

const EQUAL_WITHIN = 1e-9;

/** "Highest: Valjean – Javert, with 16", unless there is no edge to single out. */
export async function strongest(context: StepContext, scores: Float64Array): Promise<string> {
  const [edge] = topRows(scores, 1);
  if (edge === undefined) return 'No edges to score';
  const best = scores[edge];
  if (scores.every((score) => best - score <= EQUAL_WITHIN * best)) {
    return `Every edge scores ${formatNumber(best)}`;
  }
  const { sources, targets, directed } = context.topology.edges;
  const ends = await context.labels([sources[edge], targets[edge]]);
  return `Highest: ${ends.join(directed ? ' → ' : ' – ')}, with ${formatNumber(best)}`;
}

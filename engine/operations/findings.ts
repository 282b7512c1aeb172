import { topRows } from '@/engine/algorithms/top';
import { formatNumber } from '@/engine/core/words';
import type { StepContext } from './context';

const EQUAL_WITHIN = 1e-9;

/** "Highest: Valjean, Marius, Myriel", unless there is no one to single out. */
export async function highest(context: StepContext, scores: Int32Array | Float64Array): Promise<string> {
  const leaders = topRows(scores, 3);
  if (leaders.length === 0) return 'No nodes to score';
  const best = scores[leaders[0]];
  const isLevel = scores.every((score: number) => best - score <= EQUAL_WITHIN * Math.abs(best));
  if (isLevel) return `Every node scores ${formatNumber(best)}`;
  const labels = await context.labels(leaders);
  // Bare numbers would read as the scores.
  const areNumbers = labels.every((label) => /^-?[\d.]+$/.test(label));
  return `Highest: ${areNumbers ? 'nodes ' : ''}${labels.join(', ')}`;
}

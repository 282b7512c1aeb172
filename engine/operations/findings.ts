import { topRows } from '@/engine/algorithms/top';
import { formatNumber } from '@/engine/core/words';
import type { StepContext } from './context';

const EQUAL_WITHIN = 1e-9;

const areAllEqualTo = (best: number, scores: Int32Array | Float64Array) =>
  scores.every((score: number) => best - score <= EQUAL_WITHIN * Math.abs(best));

/** "Highest: Valjean, Marius, Myriel", unless there is no one to single out. */
export async function highest(context: StepContext, scores: Int32Array | Float64Array): Promise<string> {
  const leaders = topRows(scores, 3);
  if (leaders.length === 0) return 'No nodes to score';
  const best = scores[leaders[0]];
  if (areAllEqualTo(best, scores)) return `Every node scores ${formatNumber(best)}`;
  const labels = await context.labels(leaders);
  // Bare numbers would read as the scores.
  const areNumbers = labels.every((label) => /^-?[\d.]+$/.test(label));
  return `Highest: ${areNumbers ? 'nodes ' : ''}${labels.join(', ')}`;
}

/** "Valjean – Javert", with an arrow if the edge has a direction. */
export async function edgeLabel(context: StepContext, edge: number): Promise<string> {
  const { sources, targets, directed } = context.topology.edges;
  const ends = await context.labels([sources[edge], targets[edge]]);
  return ends.join(directed ? ' → ' : ' – ');
}

/** "Highest: Valjean – Javert, with 16", unless there is no edge to single out. */
export async function highestEdge(context: StepContext, scores: Float64Array): Promise<string> {
  const [edge] = topRows(scores, 1);
  if (edge === undefined) return 'No edges to score';
  const best = scores[edge];
  if (areAllEqualTo(best, scores)) return `Every edge scores ${formatNumber(best)}`;
  return `Highest: ${await edgeLabel(context, edge)}, with ${formatNumber(best)}`;
}

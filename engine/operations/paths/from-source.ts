import { type Distances, distancesFrom } from '@/engine/algorithms/paths/search';
import { countOf, formatNumber } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { node } from '@/engine/operations/parameters';

export const source = node({ label: 'From', help: 'The node to start from.' });

export async function measureFrom(context: StepContext, start: number, length?: string): Promise<Distances> {
  const arcs = await context.arcsWeightedBy('out', length);
  // Reversing a directed graph's arcs would take longer than the one search that it speeds up.
  const reverse = context.topology.arcsAtHand('in');
  return context.compute.solo(distancesFrom, { arcs, reverse, source: start });
}

/** "3 hops", or a plain number where edges have lengths. */
export function formatDistance(distance: number, length?: string): string {
  return length === undefined ? countOf(distance, 'hop') : formatNumber(distance);
}

/** "Valjean reaches every other node, the farthest 3 hops away". */
export async function describeReach(context: StepContext, start: number, reached: number, farthest: string) {
  const [name] = await context.labels([start]);
  if (reached === 1) return `${name} reaches no other node`;
  const others = context.topology.nodeCount - 1;
  const share =
    reached > others
      ? 'every other node'
      : `${formatNumber(reached - 1)} of ${formatNumber(others)} other nodes`;
  return `${name} reaches ${share}, the farthest ${farthest} away`;
}

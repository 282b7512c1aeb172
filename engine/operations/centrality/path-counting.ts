/** What node and edge betweenness share. */

import { exactBetweenness, sampledBetweenness } from '@/engine/algorithms/centrality/betweenness';
import { InputError } from '@/engine/core/errors';
import { formatNumber, quoted } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { SPEED, searchSeconds } from '@/engine/operations/effort';
import type { Effort } from '@/engine/operations/operation';
import { flag, integer, length, seed } from '@/engine/operations/parameters';
import type { GraphFacts } from '@/engine/store/graph';
import { simpleGraph } from './path-measures';

const OFFERED_SAMPLES = 500;

export const countingParameters = {
  length,
  normalized: flag({
    label: 'As a share of all pairs',
    help: 'Divide by the number of pairs, so that scores run from 0 to 1.',
    advanced: true,
  }).default(false),
  samples: integer({
    label: 'Sample size',
    help: 'Estimate from this many random starting nodes. Without it, the answer is exact.',
    min: 1,
    advanced: true,
  }).optional(),
  seed,
};

interface Counting {
  length?: string;
  normalized: boolean;
  samples?: number;
  seed: number;
}

export const COUNTING_COST =
  'Brandes’ algorithm, split by source across the pool: O(n·m), or O(n·m·log n) with `length`. Trees that hang off the graph take linear time. `samples` puts K in place of n.';

export function countingEffort(
  op: string,
  graph: GraphFacts,
  { length, normalized, samples, seed }: Counting,
): Effort {
  const sources = Math.min(samples ?? graph.nodeCount, graph.nodeCount);
  const seconds = searchSeconds(graph, sources, length ? SPEED.byLength : SPEED.byHops);
  if (sources <= OFFERED_SAMPLES) return { seconds };
  const params = { ...(length && { length }), normalized, seed, samples: OFFERED_SAMPLES };
  return { seconds, estimate: { offer: `Estimate from ${OFFERED_SAMPLES} nodes`, op, params } };
}

/** Paths could go to and fro along such an edge for nothing, and counting those that do not is intractable. */
async function refuseZeroLength(context: StepContext, name: string, lengths: Float64Array): Promise<void> {
  const { sources, targets } = context.topology.edges;
  const edge = lengths.findIndex((value, index) => value === 0 && sources[index] !== targets[index]);
  if (edge < 0) return;
  const [source, target] = await context.ids([sources[edge], targets[edge]]);
  throw new InputError(
    `Betweenness needs every length above zero, but column ${quoted(name)} is 0 on the edge from ${quoted(source)} to ${quoted(target)}.`,
  );
}

/** Counts over ordered pairs. `note` is for the end of the finding. */
export async function countPaths(
  context: StepContext,
  { length, samples, seed }: Counting,
  on: 'nodes' | 'edges',
) {
  const { compute, topology } = context;
  const lengths = await context.amounts('edges', length);
  if (length && lengths) await refuseZeroLength(context, length, lengths);
  const simple = await simpleGraph(context, lengths);
  const sources = Math.min(samples ?? topology.nodeCount, topology.nodeCount);
  const isExact = sources === topology.nodeCount;
  const counts = isExact
    ? await exactBetweenness(compute, simple, on === 'edges')
    : await sampledBetweenness(compute, simple, on === 'edges', { samples: sources, seed });
  const note = isExact ? '' : ` (estimated from ${formatNumber(sources)} of the nodes)`;
  return { ...counts, lengths, successors: simple.successors, summary: { sources }, note };
}

/** Turns counts over ordered pairs into scores, when `ends` nodes can be at the end of a path. */
export function toScores({ topology }: StepContext, counts: Float64Array, normalized: boolean, ends: number) {
  const timesCounted = topology.directed ? 1 : 2;
  const divisor = normalized ? Math.max(1, ends * (ends - 1)) : timesCounted;
  return counts.map((count) => count / divisor);
}

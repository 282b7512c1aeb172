import { farness } from '@/engine/algorithms/centrality/closeness';
import { HYPERANF_NODE_LIMIT, hyperanf } from '@/engine/algorithms/centrality/hyperanf';
import { formatNumber } from '@/engine/core/words';
import { SPEED, searchSeconds } from '@/engine/operations/effort';
import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { seed } from '@/engine/operations/parameters';
import { closenessScores, simpleGraph } from './path-measures';

/** Up to here, searching from every node takes less time than merging counters does. */
const EXACT_UP_TO = 10_000;
/** The dozen rounds of a social graph take about as long as this many searches. */
const COST_IN_SEARCHES = 400;

export const effectiveCloseness = defineOperation({
  id: 'effective_closeness',
  title: 'Estimated closeness',
  sentence: 'Who can reach everyone else in the fewest steps, estimated quickly for a large graph.',
  category: 'centrality',
  keywords: ['near', 'central', 'approximate', 'fast', 'hyperanf', 'hyperloglog', 'effective closeness'],
  parameters: { seed },
  outputs: { effective_closeness: { title: 'Estimated closeness', show: 'size' } },
  reference: {
    formula: `An estimate of r ÷ S, where v reaches r other nodes in S hops in all, with a mean error under 10%. It is exact for forests and up to ${formatNumber(EXACT_UP_TO)} nodes.`,
    cost: `HyperANF across the pool: O(n + m) a round, and at most as many rounds as the diameter. Up to ${formatNumber(HYPERANF_NODE_LIMIT)} nodes.`,
    paper:
      'Boldi, Rosa and Vigna (2011). HyperANF: approximating the neighbourhood function of very large graphs on a budget. WWW.',
  },
  effort: (graph) => ({ seconds: searchSeconds(graph, COST_IN_SEARCHES, SPEED.byHops) }),
  unsuitable: ({ nodeCount }) =>
    nodeCount > HYPERANF_NODE_LIMIT
      ? `Its counters fit in memory for up to ${formatNumber(HYPERANF_NODE_LIMIT)} nodes.`
      : undefined,
  async run(context, { seed }) {
    const { compute, topology } = context;
    const simple = await simpleGraph(context);
    const estimate = () => hyperanf(compute, simple.successors, seed);
    const sums = await farness(compute, simple, topology.nodeCount > EXACT_UP_TO ? estimate : undefined);
    const scores = closenessScores(sums, 'classic');
    return { columns: { effective_closeness: scores }, finding: await highest(context, scores) };
  },
});

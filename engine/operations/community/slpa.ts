import { slpa as slpaKernel } from '@/engine/algorithms/community/slpa';
import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { integer, number, seed } from '@/engine/operations/parameters';
import { countSeveral, listColumn } from './lists';

const MOST_REMEMBERED = 250_000_000;
const SECONDS_PER_EDGE = 1e-7;

export const slpa = defineOperation({
  id: 'slpa',
  title: 'Overlapping communities (SLPA)',
  sentence: 'Groups that may overlap, so that a node can belong to several.',
  category: 'community',
  keywords: ['groups', 'clusters', 'communities', 'overlap', 'circles', 'speaker listener'],
  parameters: {
    iterations: integer({
      label: 'Rounds',
      help: 'How often each node listens to its neighbours. More rounds give steadier groups.',
      min: 1,
      max: 10_000,
    }).default(20),
    threshold: number({
      label: 'Least share',
      help: 'How much of what a node has heard must come from a group for it to belong. Lower gives more overlap.',
      min: 0,
      max: 1,
    }).default(0.15),
    seed,
  },
  outputs: { slpa: { title: 'Overlapping communities', type: 'list', show: 'color' } },
  reference: {
    formula: `A node's memory starts with a label of its own. In each round, in a random order, it hears one label along each edge, direction ignored, drawn from the memory at the far end, and remembers the commonest, ties at random. It belongs to its commonest label, and to all that fill \`threshold\` of its memory. Groups that lie inside another are dropped. The column lists each node's groups; the summary gives their \`count\`, and the nodes that are \`overlapping\`.`,
    cost: `O(n + m) a round. All nodes together remember at most ${formatNumber(MOST_REMEMBERED)} labels, one each a round.`,
    paper:
      'Xie, Szymanski and Liu (2011). SLPA: uncovering overlapping communities in social networks via a speaker-listener interaction dynamic process. IEEE ICDM Workshops.',
  },
  effort: ({ nodeCount, edgeCount }, { iterations }) => ({
    seconds: iterations * (nodeCount + edgeCount) * SECONDS_PER_EDGE,
  }),
  async run(context, { iterations, threshold, seed }) {
    const mostRounds = Math.floor(MOST_REMEMBERED / context.topology.nodeCount) - 1;
    if (iterations > mostRounds) {
      throw new InputError(
        `A graph of this size leaves memory for ${countOf(mostRounds, 'round')} of SLPA. Lower the rounds (iterations).`,
      );
    }
    const input = { graph: await context.arcs('both'), iterations, threshold, seed };
    const { memberships, count } = await context.compute.solo(slpaKernel, input);
    const overlapping = countSeveral(memberships);
    return {
      columns: { slpa: listColumn(memberships, String) },
      summary: { count, overlapping },
      finding: `${countOf(count, 'community', 'communities')}, ${countOf(overlapping, 'node')} in more than one`,
    };
  },
});

import { NO_LABEL } from '@/engine/algorithms/community/ballot';
import { propagateLabels } from '@/engine/algorithms/community/label-propagation';
import { placesIn } from '@/engine/algorithms/groups';
import { countOf } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { column, flag, integer, seed } from '@/engine/operations/parameters';

const TITLE = 'Propagated label';
const SECONDS_PER_ARC = 1e-8;

/** For each node, one that started with the label that it ended with; and how many labels are left. */
function originsOf(start: Int32Array, labels: Int32Array) {
  const holders = new Int32Array(start.length);
  for (let node = 0; node < start.length; node++) if (start[node] !== NO_LABEL) holders[start[node]] = node;
  const origins = new Int32Array(start.length).fill(-1);
  const isLeft = new Uint8Array(start.length);
  let count = 0;
  for (let node = 0; node < labels.length; node++) {
    if (labels[node] === NO_LABEL) continue;
    origins[node] = holders[labels[node]];
    if (!isLeft[labels[node]]) count++;
    isLeft[labels[node]] = 1;
  }
  return { origins, count };
}

export const labelPropagation = defineOperation({
  id: 'label_propagation',
  title: 'Label propagation',
  sentence: 'Groups that form when every node keeps adopting the commonest label around it.',
  category: 'community',
  keywords: ['groups', 'clusters', 'communities', 'lpa', 'cdlp', 'majority vote', 'fill in missing labels'],
  parameters: {
    iterations: integer({
      label: 'Rounds',
      help: 'Stop after this many rounds, or sooner if no label changes.',
      min: 0,
    }).default(64),
    initial: column({
      on: 'nodes',
      label: 'Starting labels',
      help: 'A column of labels to start from. Without one, each node starts with its id.',
    }).optional(),
    synchronous: flag({
      label: 'All nodes at once',
      help: 'Otherwise nodes take turns in a random order, which stops labels from swapping back and forth.',
    }).default(true),
    random_ties: flag({
      label: 'Break ties at random',
      help: 'Otherwise the smallest of the commonest labels wins.',
      advanced: true,
    }).default(false),
    seed,
  },
  outputs: { label_propagation: { title: TITLE, show: 'color' } },
  reference: {
    formula:
      "In each round a node takes the commonest label over its in- and out-edges, ties to the smallest. So a reciprocal pair votes twice, and a loop twice for the node's own label. A node that hears no label keeps its own; one without a starting label casts no vote until it has heard one. The column holds the label itself. The summary gives the `count` of labels left and the `iterations` run.",
    cost: 'O(n + m) a round at most, across the pool when synchronous. Only nodes next to a change vote again.',
    paper:
      'Raghavan, Albert and Kumara (2007). Near linear time algorithm to detect community structures in large-scale networks. Physical Review E 76.',
  },
  effort: ({ nodeCount, edgeCount }, { iterations }) => ({
    seconds: iterations * (nodeCount + edgeCount) * SECONDS_PER_ARC,
  }),
  async run(context, { initial, iterations, synchronous, random_ties: randomTies, seed }) {
    const start = initial ? await context.ranks(initial) : placesIn(await context.nodesInIdOrder());
    const options = { graph: await context.arcs('both'), start, iterations, synchronous, randomTies, seed };
    const { labels, isSettled, rounds } = await propagateLabels(context.compute, options);
    if (!isSettled && iterations > 0) {
      const advice = synchronous
        ? 'Some may swap for ever unless nodes take turns (synchronous=false).'
        : 'Allow more.';
      context.warn(`Labels were still changing after ${countOf(rounds, 'round')}. ${advice}`);
    }
    const { origins, count } = originsOf(start, labels);
    const picked = await context.picked(initial ?? 'id', origins);
    return {
      stored: { nodes: [{ ...picked, name: 'label_propagation', title: TITLE, origin: 'step' }] },
      summary: { count, iterations: rounds },
      finding: `${countOf(count, 'community', 'communities')} after ${countOf(rounds, 'round')}`,
    };
  },
});

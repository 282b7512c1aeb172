import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { COUNTING_COST, countingEffort, countingParameters, countPaths, toScores } from './path-counting';

export const betweenness = defineOperation({
  id: 'betweenness',
  title: 'Betweenness',
  sentence: 'Who sits on the shortest routes between others: the brokers and bottlenecks.',
  category: 'centrality',
  keywords: [
    'broker',
    'bridge',
    'bottleneck',
    'gatekeeper',
    'middleman',
    'central',
    'brandes',
    'single point of failure',
    'weak point',
    'vulnerable',
  ],
  parameters: countingParameters,
  outputs: { betweenness: { title: 'Betweenness', show: 'size' } },
  reference: {
    formula:
      'The sum, over pairs of other nodes, of the share of their shortest paths that pass through v. An undirected pair counts once, and `normalized` divides by the number of such pairs. Loops are ignored, and the shortest of parallel edges counts once. Lengths must be above 0, and tie within a relative 1e-10. `samples` counts paths from K random nodes and scales by n ÷ K.',
    cost: COUNTING_COST,
    paper:
      'Brandes (2001). A faster algorithm for betweenness centrality. Journal of Mathematical Sociology.',
  },
  effort: (graph, parameters) => countingEffort('betweenness', graph, parameters),
  async run(context, parameters) {
    const { through, summary, note } = await countPaths(context, parameters, 'nodes');
    const scores = toScores(context, through, parameters.normalized, context.topology.nodeCount - 1);
    return { columns: { betweenness: scores }, summary, finding: (await highest(context, scores)) + note };
  },
});

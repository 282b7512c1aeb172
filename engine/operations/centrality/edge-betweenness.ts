import { shareAmongEdges } from '@/engine/algorithms/centrality/simple-graph';
import { topRows } from '@/engine/algorithms/top';
import { formatNumber } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { edgeLabel } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { COUNTING_COST, countingEffort, countingParameters, countPaths, toScores } from './path-counting';

async function busiest(context: StepContext, scores: Float64Array): Promise<string> {
  const [edge] = topRows(scores, 1);
  if (edge === undefined) return 'No edges to score';
  return `Busiest: ${await edgeLabel(context, edge)}, at ${formatNumber(scores[edge])}`;
}

export const edgeBetweenness = defineOperation({
  id: 'edge_betweenness',
  title: 'Edge betweenness',
  sentence: 'Which links carry the most shortest routes: the bridges between parts of the graph.',
  category: 'link',
  keywords: ['bridge', 'bottleneck', 'traffic', 'critical link', 'busiest', 'girvan newman'],
  parameters: countingParameters,
  outputs: { edge_betweenness: { title: 'Edge betweenness', on: 'edges', show: 'size' } },
  reference: {
    formula:
      'The sum, over pairs of nodes, of the share of their shortest paths that use the edge. An undirected pair counts once, and `normalized` divides by the number of pairs. The shortest of parallel edges count as one and share its score equally; longer ones and loops score 0. `length` and `samples` are as for `betweenness`.',
    cost: COUNTING_COST,
    paper:
      'Brandes (2008). On variants of shortest-path betweenness centrality and their generic computation. Social Networks.',
  },
  effort: (graph, parameters) => countingEffort('edge_betweenness', graph, parameters),
  async run(context, parameters) {
    const { edges } = context.topology;
    const { along, lengths, successors, summary, note } = await countPaths(context, parameters, 'edges');
    const counts = await context.compute.solo(shareAmongEdges, { edges, successors, lengths, scores: along });
    const scores = toScores(context, counts, parameters.normalized, edges.nodeCount);
    return {
      columns: { edge_betweenness: scores },
      summary,
      finding: (await busiest(context, scores)) + note,
    };
  },
});

import { linerank as computeLinerank } from '@/engine/algorithms/centrality/linerank';
import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { damping, iterations, stoppingAfter, warnUnlessConverged } from './iteration';

export const linerank = defineOperation({
  id: 'linerank',
  title: 'LineRank',
  sentence: 'Who has the most traffic passing along their links, as a quick stand-in for betweenness.',
  category: 'centrality',
  keywords: ['flow', 'traffic', 'line graph', 'random walk', 'rank'],
  parameters: { damping, iterations },
  outputs: { linerank: { title: 'LineRank', show: 'size' } },
  reference: {
    formula:
      'PageRank on the graph whose nodes are the arcs, where u→v leads to every v→w. A node scores the sum over the arcs into it and out of it, so a loop counts twice and the scores sum to 2. An undirected edge is two arcs.',
    cost: 'One personalised PageRank on the graph itself, without the line graph: O(n + m) a round.',
    paper:
      'Kang, Papadimitriou, Sun and Tong (2011). Centralities in large networks: algorithms and observations. SIAM International Conference on Data Mining.',
  },
  async run(context, { damping, iterations }) {
    const walk = await computeLinerank(context.compute, await context.arcs('in'), {
      ...stoppingAfter(iterations),
      damping,
    });
    if (iterations === undefined) warnUnlessConverged(context, walk, 'Lower the damping.');
    if (!context.topology.directed)
      context.warn('Without direction, LineRank is simply proportional to degree.');
    return {
      columns: { linerank: walk.ranks },
      summary: { iterations: walk.iterations },
      finding: await highest(context, walk.ranks),
    };
  },
});

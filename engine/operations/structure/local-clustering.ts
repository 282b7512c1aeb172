import { closure } from '@/engine/algorithms/structure/clustering';
import { mean } from '@/engine/algorithms/sums';
import { formatNumber } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { neighbors } from '@/engine/operations/parameters';

export const localClustering = defineOperation({
  id: 'local_clustering',
  title: 'Local clustering',
  sentence: "How many of each node's neighbours are linked to one another.",
  category: 'structure',
  keywords: ['triangles', 'tight-knit', 'cliquish', 'friends of friends', 'coefficient', 'density'],
  parameters: { neighbors },
  outputs: { local_clustering: { title: 'Local clustering', show: 'size' } },
  reference: {
    formula:
      'The distinct arcs among N(v) ÷ |N(v)|(|N(v)| − 1), an undirected edge being two arcs; 0 below two neighbours. `average` is the mean over all nodes.',
    cost: 'Triangles listed in degree order, across the pool: O(m√m).',
    paper: "Watts and Strogatz (1998). Collective dynamics of 'small-world' networks. Nature 393.",
  },
  async run({ topology, compute }, parameters) {
    const neighborhood = topology.directed ? parameters.neighbors : 'undirected';
    const { clustering } = await closure(compute, await topology.oriented(compute), neighborhood);
    const average = mean(clustering);
    return {
      columns: { local_clustering: clustering },
      summary: { average },
      finding: `Average ${formatNumber(average)}`,
    };
  },
});

import { louvain as louvainKernel } from '@/engine/algorithms/community/louvain';
import { modularity } from '@/engine/algorithms/community/modularity';
import { countOf } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { resolution, seed, weight } from '@/engine/operations/parameters';

export const louvain = defineOperation({
  id: 'louvain',
  title: 'Louvain communities',
  sentence: 'Groups that link more among themselves than to the rest.',
  category: 'community',
  keywords: ['groups', 'clusters', 'communities', 'modules', 'factions'],
  parameters: { weight, resolution, seed },
  outputs: { louvain: { title: 'Community', show: 'color' } },
  reference: {
    formula:
      'Groups that raise `modularity` at the given resolution, found by moving nodes and contracting groups in turn. The summary gives their `count` and `modularity`.',
    cost: 'About O(m) a level, with each level refined again on the way back.',
    paper:
      'Blondel, Guillaume, Lambiotte and Lefebvre (2008). Fast unfolding of communities in large networks. Journal of Statistical Mechanics P10008.',
  },
  async run(context, parameters) {
    const weights = await context.amounts('edges', parameters.weight);
    const scored = { edges: context.topology.edges, weights, resolution: parameters.resolution };
    const graph = await context.arcs('both', weights);
    const grouping = await context.compute.solo(louvainKernel, { ...scored, graph, seed: parameters.seed });
    const quality = await context.compute.solo(modularity, { ...scored, grouping });
    return {
      columns: { louvain: grouping.of },
      summary: { count: grouping.count, modularity: quality },
      finding: `${countOf(grouping.count, 'community', 'communities')}, modularity ${quality.toFixed(3)}`,
    };
  },
});

import { louvain as louvainKernel } from '@/engine/algorithms/community/louvain';
import { defineOperation } from '@/engine/operations/operation';
import { resolution, seed, weight } from '@/engine/operations/parameters';
import { optimiseModularity } from './optimise-modularity';

export const louvain = defineOperation({
  id: 'louvain',
  title: 'Louvain communities',
  sentence: 'Groups that link more among themselves than to the rest.',
  category: 'community',
  keywords: ['groups', 'clusters', 'communities', 'modules', 'factions', 'echo chambers'],
  parameters: { weight, resolution, seed },
  outputs: { louvain: { title: 'Community', show: 'color' } },
  reference: {
    formula:
      'Groups that raise `modularity` at the given resolution, found by moving nodes and contracting groups in turn. The summary gives their `count` and `modularity`.',
    cost: 'About O(m) a level, with each level refined again on the way back. From 50,000 edges up, moving stops once a round gains next to nothing. A small graph gets the best of up to 10 tries.',
    paper:
      'Blondel, Guillaume, Lambiotte and Lefebvre (2008). Fast unfolding of communities in large networks. Journal of Statistical Mechanics P10008.',
  },
  async run(context, parameters) {
    const { communities, ...result } = await optimiseModularity(
      context,
      (compute, input) => compute.solo(louvainKernel, input),
      parameters,
    );
    return { ...result, columns: { louvain: communities } };
  },
});

import { leiden as findCommunities } from '@/engine/algorithms/community/leiden';
import { defineOperation } from '@/engine/operations/operation';
import { resolution, seed, weight } from '@/engine/operations/parameters';
import { optimiseModularity } from './optimise-modularity';

export const leiden = defineOperation({
  id: 'leiden',
  title: 'Leiden communities',
  sentence: 'Tightly linked groups, each in one piece. Slower than Louvain, and usually a better fit.',
  category: 'community',
  keywords: ['groups', 'clusters', 'communities', 'modules', 'factions'],
  parameters: { weight, resolution, seed },
  outputs: { leiden: { title: 'Leiden community', show: 'color' } },
  reference: {
    formula:
      'Connected groups that raise `modularity` at the given resolution, found by moving nodes, refining the groups into well-connected parts and contracting those. Refinement takes the best merge rather than a random one. The method repeats from its own result until a pass gains less than 0.001 (0.01 from 50,000 edges up), at least twice. The summary gives the `count` of groups and their `modularity`.',
    cost: 'About O(m) a level, in each of a few passes. Refining and contracting run across the pool. A small graph gets the best of up to 10 tries.',
    paper:
      'Traag, Waltman and van Eck (2019). From Louvain to Leiden: guaranteeing well-connected communities. Scientific Reports 9.',
  },
  async run(context, parameters) {
    const { communities, ...result } = await optimiseModularity(context, findCommunities, parameters);
    return { ...result, columns: { leiden: communities } };
  },
});

import { edgeSimilarities, similarComponents } from '@/engine/algorithms/community/pscan';
import { groupSizes } from '@/engine/algorithms/groups';
import { countOf } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { number } from '@/engine/operations/parameters';

export const pscan = defineOperation({
  id: 'pscan',
  title: 'Shared-neighbour communities (PSCAN)',
  sentence: 'Groups held together by links whose two ends have many neighbours in common.',
  category: 'community',
  keywords: ['groups', 'clusters', 'communities', 'scan', 'structural similarity', 'mutual friends'],
  parameters: {
    epsilon: number({
      label: 'Least similarity',
      help: 'How much the neighbours of its ends must overlap for an edge to count. Higher gives smaller groups.',
      min: 0,
      max: 1,
    }).default(0.5),
  },
  outputs: { pscan: { title: 'PSCAN community', show: 'color' } },
  reference: {
    formula:
      'The components of the edges u–v with |N(u) ∩ N(v)| ÷ √(|N(u)|·|N(v)|) ≥ `epsilon`, direction ignored. A node is not its own neighbour, so an edge in no triangle scores 0. The summary gives their `count`.',
    cost: 'Common neighbours across the pool, then union-find: O(m√m) at worst.',
    paper:
      'Zhao, Martha and Xu (2013). PSCAN: a parallel structural clustering algorithm for big networks in MapReduce. IEEE AINA.',
  },
  async run(context, { epsilon }) {
    const { edges } = context.topology;
    const similarities = await edgeSimilarities(context.compute, edges, await context.neighbors());
    const grouping = await context.compute.solo(similarComponents, {
      edges,
      similarities,
      threshold: epsilon,
    });
    const alone = groupSizes(grouping).filter((size) => size === 1).length;
    if (alone === edges.nodeCount && edges.sources.length > 0) {
      context.warn(
        'No edge is similar enough, so every node is alone. Try a lower least similarity (epsilon).',
      );
    }
    const remark = alone > 0 ? `, counting ${countOf(alone, 'lone node')}` : '';
    return {
      columns: { pscan: grouping.of },
      summary: { count: grouping.count },
      finding: countOf(grouping.count, 'community', 'communities') + remark,
    };
  },
});

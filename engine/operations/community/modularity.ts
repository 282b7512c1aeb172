import { modularity as modularityKernel } from '@/engine/algorithms/community/modularity';
import { countOf } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { column, resolution, weight } from '@/engine/operations/parameters';

export const modularity = defineOperation({
  id: 'modularity',
  title: 'Modularity',
  sentence: 'How well a grouping fits the links: near 0 is no better than chance.',
  category: 'community',
  keywords: ['groups', 'quality', 'score', 'assortativity', 'homophily'],
  parameters: {
    community: column({ on: 'nodes', label: 'Groups', help: 'The column that puts each node in a group.' }),
    weight,
    resolution,
  },
  unsuitable: ({ columns }) =>
    columns.nodes.length === 0 ? 'It needs a column of groups: find communities first.' : undefined,
  reference: {
    formula:
      "`value` = Σ over groups of inside ÷ W − resolution · out · in ÷ W², where W is the total weight, and out and in are the weight that leaves and enters the group's nodes. An undirected edge is half an edge each way. Nodes without a value form one group.",
    cost: 'O(n + m).',
    paper:
      'Newman and Girvan (2004). Finding and evaluating community structure in networks. Physical Review E 69. For directed graphs, Leicht and Newman (2008), Physical Review Letters 100.',
  },
  async run(context, parameters) {
    const { edges, edgeCount } = context.topology;
    const grouping = await context.groups(parameters.community);
    const weights = await context.amounts('edges', parameters.weight);
    const input = { edges, weights, grouping, resolution: parameters.resolution };
    const value = await context.compute.solo(modularityKernel, input);
    if (edgeCount === 0) context.warn('The graph has no edges, so modularity says nothing about it.');
    return {
      summary: { value },
      finding: `Modularity ${value.toFixed(3)} over ${countOf(grouping.count, 'group')}`,
    };
  },
});

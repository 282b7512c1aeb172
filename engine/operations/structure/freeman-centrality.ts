import { formatNumber } from '@/engine/core/words';
import { degreesOf } from '@/engine/graph/degrees';
import { defineOperation } from '@/engine/operations/operation';

export const freemanCentrality = defineOperation({
  id: 'freeman_centrality',
  title: 'Freeman centralisation',
  sentence: 'How much the whole graph revolves around a single node.',
  category: 'structure',
  keywords: ['centralization', 'star', 'hub', 'hierarchy', 'concentrated', 'inequality'],
  parameters: {},
  reference: {
    formula:
      '`value` is Σ (max |N| − |N(v)|) ÷ (n − 1)(n − 2): 1 for a star, and 0 when all nodes have equally many neighbours. Below three nodes it is 0, with a warning.',
    cost: 'O(n + m).',
    paper: 'Freeman (1978). Centrality in social networks: conceptual clarification. Social Networks 1.',
  },
  async run(context) {
    const { nodeCount } = context.topology;
    const neighbors = await context.neighbors();
    const most = degreesOf(neighbors).reduce((highest, size) => Math.max(highest, size), 0);
    const shortfall = most * nodeCount - neighbors.targets.length;
    if (nodeCount < 3) context.warn('Centralisation needs at least three nodes, so it is given as 0.');
    const value = nodeCount < 3 ? 0 : shortfall / ((nodeCount - 1) * (nodeCount - 2));
    return { summary: { value }, finding: `Centralisation ${formatNumber(value)}, where a star has 1` };
  },
});

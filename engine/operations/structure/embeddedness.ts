import { meanOverlaps } from '@/engine/algorithms/structure/similarity';
import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { neighbors } from '@/engine/operations/parameters';

export const embeddedness = defineOperation({
  id: 'embeddedness',
  title: 'Embeddedness',
  sentence: 'How much each node moves in the same circles as its neighbours.',
  category: 'structure',
  keywords: ['overlap', 'mutual friends', 'insiders', 'cohesion', 'tight-knit'],
  parameters: { neighbors },
  outputs: { embeddedness: { title: 'Embeddedness', show: 'size' } },
  reference: {
    formula: 'The mean of |N(v) ∩ N(u)| ÷ |N(v) ∪ N(u)| over u in N(v), or 0 without neighbours.',
    cost: 'Each pair reads the shorter of its two lists, across the pool: O(m√m).',
  },
  async run(context, parameters) {
    const means = await meanOverlaps(context.compute, await context.neighbors(parameters.neighbors));
    return { columns: { embeddedness: means }, finding: await highest(context, means) };
  },
});

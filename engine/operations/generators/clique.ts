import { edgesByChance } from '@/engine/algorithms/generators/erdos-renyi';
import { pairCount } from '@/engine/algorithms/generators/pairs';
import { defineGenerator, nodeCount } from './generator';

export const clique = defineGenerator({
  id: 'clique',
  title: 'Complete graph',
  sentence: 'Every node linked to every other.',
  keywords: ['complete', 'full', 'all pairs'],
  parameters: { n: nodeCount(9) },
  reference: {
    formula: 'An edge between every two nodes, and one each way when directed.',
    cost: 'O(n²).',
  },
  edgeCount: ({ n, directed }) => pairCount(n, directed),
  generate: ({ compute }, { n, directed, seed }) => compute.solo(edgesByChance, { n, p: 1, directed, seed }),
});

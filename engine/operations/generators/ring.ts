import { ring as ringKernel } from '@/engine/algorithms/generators/ring';
import { defineGenerator, nodeCount } from './generator';

export const ring = defineGenerator({
  id: 'ring',
  title: 'Ring',
  sentence: 'Nodes in a circle, each linked to the next.',
  keywords: ['cycle', 'circle', 'loop'],
  parameters: { n: nodeCount(40) },
  reference: {
    formula: 'Node v is joined to v + 1, and the last to the first.',
    cost: 'O(n).',
  },
  edgeCount: ({ n }) => n,
  generate: ({ compute }, { n, directed }) => compute.solo(ringKernel, { n, directed }),
});

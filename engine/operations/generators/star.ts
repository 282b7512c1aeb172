import { star as starKernel } from '@/engine/algorithms/generators/star';
import { defineGenerator, nodeCount } from './generator';

export const star = defineGenerator({
  id: 'star',
  title: 'Star',
  sentence: 'One hub, linked to every other node.',
  keywords: ['hub', 'spokes', 'centre'],
  parameters: { n: nodeCount(40) },
  reference: {
    formula: 'Node 0 is joined to the other n − 1. Directed edges lead out from it.',
    cost: 'O(n).',
  },
  edgeCount: ({ n }) => n - 1,
  generate: ({ compute }, { n, directed }) => compute.solo(starKernel, { n, directed }),
});

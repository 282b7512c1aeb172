import { sharedInt32 } from '@/engine/parallel/memory';
import { defineGenerator, nodeCount } from './generator';

export const empty = defineGenerator({
  id: 'empty',
  title: 'No edges',
  sentence: 'Nodes with no links yet, to build on.',
  keywords: ['blank', 'isolated', 'null graph', 'scratch'],
  parameters: { n: nodeCount(35) },
  reference: {
    formula: 'n nodes and no edges. `directed` applies to edges that later steps add.',
    cost: 'O(n).',
  },
  edgeCount: () => 0,
  generate: async (_, { n, directed }) => ({
    nodeCount: n,
    directed,
    sources: sharedInt32(0),
    targets: sharedInt32(0),
  }),
});

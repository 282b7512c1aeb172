import { weakComponents } from '@/engine/algorithms/structure/components';
import { defineOperation } from '@/engine/operations/operation';
import { sharedUint8 } from '@/engine/parallel/memory';
import { keptPart } from './outcome';
import { subgraphOf } from './subgraph';

export const largestComponent = defineOperation({
  id: 'largest_component',
  title: 'Largest component',
  sentence: 'Keeps the largest connected piece, and drops the islands.',
  category: 'transform',
  keywords: ['giant component', 'connected', 'main part', 'remove isolated', 'clean up'],
  parameters: {},
  reshapes: true,
  reference: {
    formula:
      'The subgraph induced by the weak component with the most nodes. Of two as large, the one whose first node comes first.',
    cost: 'Union–find: nearly O(n + m).',
  },
  async run(context) {
    const { of } = await context.compute.solo(weakComponents, context.topology.edges);
    const nodes = sharedUint8(of.length);
    for (let node = 0; node < of.length; node++) nodes[node] = Number(of[node] === 0);
    return keptPart(context, await subgraphOf(context, { nodes }));
  },
});

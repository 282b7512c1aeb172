import { withinReach } from '@/engine/algorithms/transforms/within-reach';
import { defineOperation } from '@/engine/operations/operation';
import { integer, nodes } from '@/engine/operations/parameters';
import { numbersById } from '@/engine/store/search';
import { keptPart } from './outcome';
import { subgraphOf } from './subgraph';

export const ego = defineOperation({
  id: 'ego',
  title: 'Neighbourhood',
  sentence: 'Keeps some nodes and everything within a few steps of them.',
  category: 'transform',
  keywords: ['ego network', 'around', 'neighbors', 'friends of friends', 'focus', 'subgraph', 'hops'],
  parameters: {
    source: nodes({ label: 'Around', help: 'One or more nodes.' }),
    radius: integer({ label: 'Steps', help: 'How many edges away a node may be.', min: 0 }).default(1),
  },
  reshapes: true,
  reference: {
    formula: 'The subgraph induced by the nodes at most `radius` edges from any source, direction ignored.',
    cost: 'Breadth-first search: O(n + m).',
  },
  async run(context, { source, radius }) {
    const numbers = await numbersById(context.wholeGraph(), source);
    const sources = [];
    // Asking for a node that is not there explains the mistake.
    for (const id of source) sources.push(numbers.get(id) ?? (await context.node(id)));
    const graph = await context.arcs('both');
    const reached = await context.compute.solo(withinReach, { graph, sources, radius });
    return keptPart(context, await subgraphOf(context, { nodes: reached }));
  },
});

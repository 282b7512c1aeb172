import { defineOperation } from '@/engine/operations/operation';
import { sql } from '@/engine/operations/parameters';
import { keptPart } from './outcome';

export const filter = defineOperation({
  id: 'filter',
  title: 'Filter',
  sentence: 'Keeps only the nodes and edges that meet a condition.',
  category: 'transform',
  keywords: ['where', 'subset', 'subgraph', 'remove', 'hide', 'keep', 'threshold', 'select'],
  parameters: {
    nodes: sql({
      label: 'Keep nodes where',
      help: "A SQL condition on id and the nodes' columns, such as degree > 2 AND country = 'FR'.",
    }).optional(),
    edges: sql({
      label: 'Keep edges where',
      help: "A SQL condition on source, target and the edges' columns, such as weight >= 5.",
    }).optional(),
  },
  reshapes: true,
  reference: {
    formula:
      'A node stays where `nodes` is true. An edge stays where `edges` is true and both its ends stay. Null counts as false. Both conditions see the graph before the filter, and may use window functions and subqueries over `nodes` and `edges`.',
    cost: 'O(n + m), and whatever the conditions take.',
  },
  async run(context, { nodes, edges }) {
    if (nodes === undefined && edges === undefined) context.warn('With no condition, everything stays.');
    const graph = await context.subgraph({
      nodes: nodes === undefined ? undefined : await context.where('nodes', nodes),
      edges: edges === undefined ? undefined : await context.where('edges', edges),
    });
    if (graph.count('nodes') === 0 && context.topology.nodeCount > 0) {
      context.warn('No node meets the condition, so the graph is empty.');
    }
    return keptPart(context, graph);
  },
});

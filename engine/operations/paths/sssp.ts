import { defineOperation } from '@/engine/operations/operation';
import { length } from '@/engine/operations/parameters';
import { describeReach, formatDistance, measureFrom, source } from './from-source';

export const sssp = defineOperation({
  id: 'sssp',
  title: 'Distance from a node',
  sentence: 'How far each node is from one node, adding up the lengths of edges.',
  category: 'path',
  keywords: ['single-source shortest paths', 'dijkstra', 'travel time', 'cost', 'nearest', 'how far'],
  parameters: { source, length },
  outputs: { sssp: { title: 'Distance', show: 'shade' } },
  reference: {
    formula:
      'The least total `length` of a path from `source`; null where there is no path. `reached` counts the source too, and `farthest` is the greatest value.',
    cost: "Δ-stepping, or Dijkstra's algorithm where the lengths do not suit it: O(n + m log n) at worst. Without `length`, breadth-first search.",
    paper: 'Dijkstra (1959). A note on two problems in connexion with graphs. Numerische Mathematik 1.',
  },
  async run(context, parameters) {
    const start = await context.node(parameters.source);
    const { distances, reached, farthest } = await measureFrom(context, start, parameters.length);
    return {
      columns: { sssp: distances },
      summary: { reached, farthest },
      finding: await describeReach(context, start, reached, formatDistance(farthest, parameters.length)),
    };
  },
});

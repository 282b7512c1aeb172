import { topologicalPositions } from '@/engine/algorithms/paths/topological';
import { InputError } from '@/engine/core/errors';
import { countOf } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { nameRoute } from './network';

/** A cycle has to be found to be broken, so it is named in full unless it is very long. */
const MOST_NAMED = 40;

export const topologicalOrder = defineOperation({
  id: 'topological_order',
  title: 'Dependency order',
  sentence: 'Lines the nodes up so that every arrow points forwards, or finds a cycle that prevents it.',
  category: 'path',
  keywords: [
    'topological sort',
    'schedule',
    'build order',
    'prerequisites',
    'cycle',
    'acyclic',
    'dag',
    'hierarchy',
  ],
  parameters: {},
  outputs: { topological_order: { title: 'Position in the order', type: 'number', show: 'shade' } },
  reference: {
    formula:
      "Each node's position, from 0, in an order where every edge leads to a later node. Of the nodes that could come next, the first in the graph does. A cycle is an error that names it, and a loop is a cycle.",
    cost: "Kahn's algorithm with a heap: O(m + n log n).",
    paper: 'Kahn (1962). Topological sorting of large networks. Communications of the ACM 5.',
  },
  unsuitable: ({ directed, edgeCount }) =>
    directed || edgeCount === 0
      ? undefined
      : 'It needs a directed graph: an undirected edge is a cycle, there and back.',
  async run(context) {
    const { positions, cycle } = await context.compute.solo(topologicalPositions, await context.arcs('out'));
    if (cycle) {
      const named = await nameRoute(context, cycle, MOST_NAMED);
      throw new InputError(
        `No order exists, because of a cycle of ${countOf(cycle.length - 1, 'edge')}: ${named}.`,
      );
    }
    const columns = { topological_order: Float64Array.from(positions) };
    if (positions.length === 0) return { columns, finding: 'No nodes to order' };
    const [first, last] = await context.labels([
      positions.indexOf(0),
      positions.indexOf(positions.length - 1),
    ]);
    return { columns, finding: `No cycles: ${first} comes first and ${last} last` };
  },
});

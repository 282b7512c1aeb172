import { degrees } from '@/engine/algorithms/structure/degree';
import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { weight } from '@/engine/operations/parameters';

export const degree = defineOperation({
  id: 'degree',
  title: 'Degree',
  sentence: 'How many links each node has.',
  category: 'centrality',
  keywords: ['important', 'popular', 'connections', 'hubs', 'strength', 'count', 'most connected'],
  parameters: { weight },
  outputs: {
    degree: { title: 'Degree', show: 'size' },
    in_degree: { title: 'In-degree' },
    out_degree: { title: 'Out-degree' },
  },
  reference: {
    formula:
      'The number of edge ends at v, or their total weight. Parallel edges add up, and a loop counts twice. A directed graph also gets `in_degree` and `out_degree`.',
    cost: 'One pass over the edges: O(n + m).',
  },
  async run(context, parameters) {
    const { edges, directed } = context.topology;
    const weights = await context.amounts('edges', parameters.weight);
    const { total, incoming, outgoing } = await context.compute.solo(degrees, { edges, weights });
    const column = (values: Float64Array) => (weights ? values : new Int32Array(values));
    const byDirection = directed ? { in_degree: column(incoming), out_degree: column(outgoing) } : {};
    return { columns: { degree: column(total), ...byDirection }, finding: await highest(context, total) };
  },
});

import { degrees } from '@/engine/algorithms/structure/degree';
import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { weight } from '@/engine/operations/parameters';

export const degree = defineOperation({
  id: 'degree',
  title: 'Degree',
  sentence: 'How many links each node has.',
  category: 'centrality',
  keywords: ['important', 'popular', 'connections', 'hubs', 'strength', 'count'],
  parameters: { weight },
  outputs: {
    degree: { title: 'Degree', show: 'size' },
    in_degree: { title: 'In-degree' },
    out_degree: { title: 'Out-degree' },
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

import { meanNeighborSizes } from '@/engine/algorithms/structure/similarity';
import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { neighbors } from '@/engine/operations/parameters';

export const neighborhoodConnectivity = defineOperation({
  id: 'neighborhood_connectivity',
  title: 'Neighbourhood connectivity',
  sentence: "How well connected each node's neighbours are, on average.",
  category: 'structure',
  keywords: ['average neighbor degree', 'assortativity', 'friendship paradox', 'near hubs'],
  parameters: { neighbors },
  outputs: { neighborhood_connectivity: { title: 'Neighbourhood connectivity', show: 'size' } },
  reference: {
    formula: 'The mean of |N(u)| over u in N(v), or 0 without neighbours.',
    cost: 'O(n + m).',
    paper:
      'Maslov and Sneppen (2002). Specificity and stability in topology of protein networks. Science 296.',
  },
  async run(context, parameters) {
    const means = await context.compute.solo(
      meanNeighborSizes,
      await context.neighbors(parameters.neighbors),
    );
    return { columns: { neighborhood_connectivity: means }, finding: await highest(context, means) };
  },
});

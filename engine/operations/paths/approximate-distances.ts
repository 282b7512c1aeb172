import { propagationCoarsening } from '@/engine/algorithms/community/propagation-coarsening';
import { estimateDistances } from '@/engine/algorithms/paths/approximate';
import { defineOperation } from '@/engine/operations/operation';
import { describeReach, formatDistance, source } from './from-source';

export const approximateDistances = defineOperation({
  id: 'approximate_distances',
  title: 'Approximate distances',
  sentence: 'An upper estimate of the hops from one node to each of the others, from a coarser graph.',
  category: 'path',
  keywords: ['estimate', 'rough distance', 'coarsening', 'sparkling'],
  parameters: { source },
  outputs: { approximate_distances: { title: 'Estimated hops', show: 'shade' } },
  reference: {
    formula:
      'With direction ignored: the exact hops up to 2, and beyond that 3c + 2, where c is the hops between the two groups after label-propagation coarsening. A true distance p gives a value from p to 3p + 2; null where there is no path.',
    cost: 'The rounds of coarsening, each at most O(m), and a breadth-first search of the groups. For one source, `bfs` is exact and faster.',
  },
  async run(context, parameters) {
    const { compute } = context;
    const start = await context.node(parameters.source);
    const topology = context.topology.undirected();
    const idOrder = await context.nodesInIdOrder();
    const labels = await compute.solo(propagationCoarsening, { edges: topology.edges, idOrder });
    const arcs = await topology.arcs(compute, 'both');
    const { distances, reached, farthest, groups } = await compute.solo(estimateDistances, {
      arcs,
      labels,
      source: start,
    });
    return {
      columns: { approximate_distances: distances },
      summary: { reached, groups },
      finding: await describeReach(context, start, reached, `at most ${formatDistance(farthest)}`),
    };
  },
});

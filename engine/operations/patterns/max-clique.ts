import { maxClique as maxCliqueKernel } from '@/engine/algorithms/patterns/max-clique';
import { countOf, formatNumber } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';

const MOST_NAMED = 4;

export const maxClique = defineOperation({
  id: 'max_clique',
  title: 'Largest clique',
  sentence: 'The largest set of nodes in which every one is linked to every other.',
  category: 'pattern',
  keywords: ['maximum clique', 'complete subgraph', 'everyone knows everyone', 'tight group', 'dense'],
  parameters: {},
  outputs: {
    max_clique: { title: 'In the largest clique', show: 'highlight' },
    clique_edge: { title: 'In the largest clique', on: 'edges', show: 'highlight' },
  },
  reference: {
    formula:
      'A largest set of nodes that are all neighbours, direction ignored, and the edges between them. Of several equally large, the same graph always gives the same one. The summary gives its `size`.',
    cost: 'Branch and bound with colouring, in a degeneracy order. Near O(m) on sparse graphs, but exponential in the largest core number at worst: a dense random graph of a few hundred nodes can take hours.',
    paper:
      'San Segundo, Rodríguez-Losada and Jiménez (2011). An exact bit-parallel algorithm for the maximum clique problem. Computers & Operations Research 38.',
  },
  async run(context) {
    const input = { edges: context.topology.edges, neighbors: await context.neighbors() };
    const { members, isMember, isInside } = await context.compute.solo(maxCliqueKernel, input);
    const named = await context.labels(members.slice(0, MOST_NAMED));
    const rest = members.length > MOST_NAMED ? ` and ${formatNumber(members.length - MOST_NAMED)} more` : '';
    return {
      columns: { max_clique: isMember, clique_edge: isInside },
      summary: { size: members.length },
      finding:
        members.length === 0
          ? 'No nodes, so no clique'
          : `A clique of ${countOf(members.length, 'node')}: ${named.join(', ')}${rest}`,
    };
  },
});

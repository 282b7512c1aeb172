import { closure } from '@/engine/algorithms/structure/clustering';
import { sum } from '@/engine/algorithms/sums';
import { countOf, formatNumber } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';

export const triangles = defineOperation({
  id: 'triangles',
  title: 'Triangles',
  sentence: 'How many trios of mutually linked nodes each node belongs to.',
  category: 'structure',
  keywords: ['transitivity', 'triads', 'global clustering', 'closure', 'friends of friends', 'count'],
  parameters: {},
  outputs: { triangles: { title: 'Triangles', type: 'integer', show: 'size' } },
  reference: {
    formula:
      'The pairs in N(v) that are joined, direction ignored. `total` counts each triangle once. `transitivity` is 3 × `total` ÷ the number of paths of two edges, or 0 when there are none.',
    cost: 'Triangles listed in degree order, across the pool: O(m√m).',
    paper:
      'Schank and Wagner (2005). Finding, counting and listing all triangles in large graphs, an experimental study. WEA.',
  },
  async run({ topology, compute }) {
    const { arcs, possible } = await closure(compute, await topology.oriented(compute), 'undirected');
    const closed = sum(arcs);
    const total = closed / 6;
    const transitivity = closed === 0 ? 0 : closed / sum(possible);
    return {
      columns: { triangles: arcs.map((count) => count / 2) },
      summary: { total, transitivity },
      finding: `${countOf(total, 'triangle')}, transitivity ${formatNumber(transitivity)}`,
    };
  },
});

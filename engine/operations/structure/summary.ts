import { weakComponents } from '@/engine/algorithms/structure/components';
import { countEdgeKinds } from '@/engine/algorithms/structure/summary';
import { countOf, formatNumber } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';

export const summary = defineOperation({
  id: 'summary',
  title: 'Summary',
  sentence: 'The basic counts: nodes, edges, loops, repeated edges, separate pieces and density.',
  category: 'structure',
  keywords: ['overview', 'statistics', 'size', 'density', 'duplicates', 'loops', 'isolated', 'describe'],
  parameters: {},
  reference: {
    formula:
      '`parallel_edges` counts the edges beyond the first of each pair, ordered when directed. `isolated` counts the nodes with no edge, not even a loop, and `components` the weak components. `density` is the share of pairs of different nodes that are joined, ordered when directed; 0 below two nodes.',
    cost: 'O(n + m).',
  },
  async run(context) {
    const { edges, nodeCount, edgeCount } = context.topology;
    const kinds = await context.compute.solo(countEdgeKinds, { edges, arcs: await context.arcs('out') });
    const { count } = await context.compute.solo(weakComponents, edges);
    const counts = [countOf(nodeCount, 'node'), countOf(edgeCount, 'edge'), countOf(count, 'component')];
    return {
      summary: {
        nodes: nodeCount,
        edges: edgeCount,
        self_loops: kinds.loops,
        parallel_edges: kinds.parallel,
        isolated: kinds.isolated,
        components: count,
        density: kinds.density,
      },
      finding: `${counts.join(', ')}, density ${formatNumber(kinds.density)}`,
    };
  },
});

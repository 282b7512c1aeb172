import { mergeEdges } from '@/engine/algorithms/transforms/merge-edges';
import { countOf } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { weight } from '@/engine/operations/parameters';
import { deriveGraph } from '@/engine/store/derive';
import { checkTotals } from './outcome';

export const simplify = defineOperation({
  id: 'simplify',
  title: 'Simplify',
  sentence: 'Merges repeated edges into one weighted edge, and drops loops.',
  category: 'transform',
  keywords: [
    'duplicates',
    'parallel edges',
    'self-loops',
    'deduplicate',
    'multigraph',
    'make undirected',
    'clean up',
  ],
  parameters: { weight },
  outputs: { weight: { title: 'Weight', on: 'edges', show: 'size' } },
  reshapes: true,
  reference: {
    formula:
      "Edges with the same ends become one, in the place of the first and with its other values. `weight` is their number, or the sum of the column given. A file's own `weight` column is replaced only when it is the one summed. With `undirected=true`, opposite edges merge too.",
    cost: 'A counting sort: O(n + m).',
  },
  async run(context, parameters) {
    const { topology, compute, job } = context;
    const weights = await context.amounts('edges', parameters.weight);
    const { edges, totals, firsts, loops } = await compute.solo(mergeEdges, {
      graph: topology.edges,
      weights,
    });
    checkTotals(totals);
    let graph = await deriveGraph(context.wholeGraph(), { edges, edgeRows: firsts }, job.signal);
    if (parameters.weight?.toLowerCase() === 'weight') {
      // As a step's column, it gives way to its own sums.
      graph = graph.withColumns('edges', [{ ...graph.column('edges', parameters.weight), origin: 'step' }]);
    }
    const merged = topology.edgeCount - loops - firsts.length;
    return {
      graph,
      columns: { weight: totals },
      summary: { edges: firsts.length, self_loops: loops, parallel_edges: merged },
      finding: `Merged ${countOf(merged, 'repeated edge')} and dropped ${countOf(loops, 'loop')}, leaving ${countOf(firsts.length, 'edge')}`,
    };
  },
});

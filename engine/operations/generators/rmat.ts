import { rmat as rmatKernel } from '@/engine/algorithms/generators/rmat';
import { integer, number } from '@/engine/operations/parameters';
import { defineGenerator } from './generator';

export const rmat = defineGenerator({
  id: 'rmat',
  title: 'R-MAT',
  sentence: 'A dense core with a thin fringe, as in the Graph500 benchmark.',
  keywords: ['kronecker', 'graph500', 'benchmark', 'skewed', 'power law', 'random'],
  parameters: {
    scale: integer({
      label: 'Scale',
      help: 'There are 2 to this power nodes: 10 gives 1,024.',
      min: 0,
      max: 25,
      example: 6,
    }),
    edge_factor: number({
      label: 'Edges per node',
      help: 'How many are drawn. Repeats are dropped.',
      min: 0,
    }).default(16),
  },
  reference: {
    formula:
      'Each of 2^scale × edge_factor draws picks a quarter of the adjacency matrix with odds 0.57, 0.19, 0.19 and 0.05, then a quarter of that, down to one cell. Loops and repeats are dropped. Directed edges lead from row to column.',
    cost: 'O(scale) for each draw.',
    paper:
      'Chakrabarti, Zhan and Faloutsos (2004). R-MAT: A recursive model for graph mining. SIAM International Conference on Data Mining.',
  },
  edgeCount: ({ scale, edge_factor }) => 2 ** scale * edge_factor,
  generate: ({ compute }, { scale, edge_factor, directed, seed }) =>
    compute.solo(rmatKernel, { scale, edgeFactor: edge_factor, directed, seed }),
});

import { barabasiAlbert as barabasiAlbertKernel } from '@/engine/algorithms/generators/barabasi-albert';
import { InputError } from '@/engine/core/errors';
import { integer } from '@/engine/operations/parameters';
import { defineGenerator, nodeCount } from './generator';

export const barabasiAlbert = defineGenerator({
  id: 'barabasi_albert',
  title: 'Scale-free',
  sentence: 'Newcomers link to the popular, so hubs grow (Barabási–Albert).',
  keywords: ['barabasi', 'albert', 'preferential attachment', 'power law', 'hubs', 'random', 'tree'],
  parameters: {
    n: nodeCount(200),
    m: integer({ label: 'Links per newcomer', help: 'With 1, the graph is a tree.', min: 1, example: 1 }),
  },
  reference: {
    formula:
      'Starts from a star of m + 1 nodes. Each further node links to m different earlier ones, drawn in proportion to their degree, which makes m(n − m) edges. Directed edges lead from the newer node to the older.',
    cost: 'O(nm).',
    paper: 'Barabási and Albert (1999). Emergence of scaling in random networks. Science 286.',
  },
  edgeCount: ({ n, m }) => m * (n - m),
  generate({ compute }, { n, m, directed, seed }) {
    if (n > 1 && m >= n)
      throw new InputError(`Among ${n} nodes none can link to ${m} others: m must be below n.`);
    return compute.solo(barabasiAlbertKernel, { n, m, directed, seed });
  },
});

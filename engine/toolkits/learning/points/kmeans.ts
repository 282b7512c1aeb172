import { defineOperation } from '@/engine/operations/operation';
import { integer, seed } from '@/engine/operations/parameters';
import '@/engine/toolkits/learning/kernels';
import { hasMeasures } from '@/engine/toolkits/learning/offers';
import { mostRounds, pointParameters, tries } from '@/engine/toolkits/learning/parameters';

export const kmeans = defineOperation({
  id: 'kmeans',
  title: 'k-means clusters',
  sentence: 'Groups nodes that have similar numbers, whether or not they are linked.',
  category: 'learning',
  keywords: ['kmeans', 'segments', 'centroids', 'attributes', 'lloyd'],
  parameters: {
    ...pointParameters,
    k: integer({ label: 'Clusters', help: 'How many clusters to make.', min: 1, max: 1000 }).default(3),
    iterations: mostRounds(300),
    tries: tries(5),
    seed,
  },
  outputs: {
    kmeans: { title: 'Cluster', type: 'integer', show: 'color' },
    centre_distance: { title: 'Distance from centre' },
  },
  table: 'rows',
  reference: {
    formula:
      '`k` clusters with a locally least inertia: the sum of squared Euclidean distances, over `columns`, from each node to its cluster’s mean. `standardize` first divides each column by its standard deviation. A node with a missing value is left out. The table has each cluster’s size and means, in the columns’ own units.',
    cost: 'Lloyd’s method from greedy k-means++, the best of `tries`: O(n·k·columns) a round.',
    paper: 'Arthur and Vassilvitskii (2007). k-means++: the advantages of careful seeding. SODA.',
  },
  effort: ({ nodeCount }, { k, tries, columns }) => ({
    seconds: (40 * nodeCount * k * tries * (columns.length + 2)) / 5e8,
  }),
  isOffered: hasMeasures,
  run: async (context, given) => (await import('./run-kmeans')).runKmeans(context, given),
});

import { defineOperation } from '@/engine/operations/operation';
import { integer } from '@/engine/operations/parameters';
import '@/engine/toolkits/learning/kernels';
import { hasMeasures } from '@/engine/toolkits/learning/offers';
import { pointParameters } from '@/engine/toolkits/learning/parameters';

export const knnAnomaly = defineOperation({
  id: 'knn_anomaly',
  title: 'Anomalies',
  sentence: 'Finds the nodes whose numbers are unlike those of any others.',
  category: 'learning',
  keywords: ['knn', 'outliers', 'unusual', 'odd', 'anomaly'],
  parameters: {
    ...pointParameters,
    k: integer({
      label: 'Nearest',
      help: 'How many of the most similar nodes to measure against.',
      min: 1,
      max: 1000,
    }).default(5),
  },
  outputs: { knn_anomaly: { title: 'Anomaly', show: 'size' } },
  reference: {
    formula:
      'The mean Euclidean distance, over `columns`, to the `k` nearest other nodes, or to all when there are fewer. Edges play no part. `standardize` first divides each column by its standard deviation. A node with a missing value is left out.',
    cost: 'Exact, by a k-d tree: about O(n·(k + log n)) for a few columns, rising to O(n²·columns) for dozens.',
    paper: 'Angiulli and Pizzuti (2002). Fast outlier detection in high dimensional spaces. PKDD.',
  },
  effort: ({ nodeCount }, { k, columns }) => ({
    seconds: (nodeCount * Math.min(nodeCount, 4 * k * 2 ** columns.length) * (columns.length + 4)) / 4e8,
  }),
  isOffered: hasMeasures,
  run: async (context, given) => (await import('./run-anomaly')).runAnomaly(context, given),
});

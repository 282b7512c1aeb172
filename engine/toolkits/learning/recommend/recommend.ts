import { defineOperation } from '@/engine/operations/operation';
import { isNumeric } from '@/engine/store/columns';
import '@/engine/toolkits/learning/kernels';
import { hasColumn, looksTwoMode } from '@/engine/toolkits/learning/offers';
import { parameters } from './parameters';

export const recommend = defineOperation({
  id: 'recommend',
  title: 'Recommend',
  sentence: 'Learns tastes from ratings, and suggests what each user would like next.',
  category: 'learning',
  keywords: [
    'ratings',
    'collaborative filtering',
    'matrix factorisation',
    'factorization',
    'sgd',
    'als',
    'suggest',
  ],
  parameters,
  outputs: {
    recommend: { title: 'Recommended', type: 'list' },
    top_labels: { title: 'Recommended, by name', type: 'list' },
    top_ratings: { title: 'Ratings expected', type: 'list' },
    predicted: { title: 'Predicted rating', on: 'edges', show: 'shade' },
    held_out: { title: 'Held out', on: 'edges' },
  },
  table: 'rows',
  chart: {
    kind: 'lines',
    x: { column: 'round', title: 'Round' },
    y: { column: 'rmse', title: 'Error (RMSE)' },
    series: { column: 'ratings', title: 'Ratings' },
  },
  reference: {
    formula:
      'Predicts μ + σ(bᵤ + bᵢ + pᵤ·qᵢ), kept within `bounds`, where μ and σ are the mean and standard deviation of the training ratings. It minimises their squared errors in units of σ, plus 3b² + `regularization`·√d·|p|² for each node with d of them. A share `holdout` of the user–item pairs is only tested on. `recommend` lists the `top` items that a user has not rated. An edge without a rating is only predicted.',
    cost: 'O(m·rank) a round by `sgd`, and O(m·rank² + n·rank³) by `als`. The lists take O(users·items·rank) at worst.',
    paper:
      'Koren, Bell and Volinsky (2009). Matrix factorization techniques for recommender systems. Computer 42.',
  },
  effort: ({ edgeCount }, { method, rank }) => ({
    seconds: (edgeCount * (method === 'als' ? 10 * (rank + 1) ** 2 : 80 * (rank + 1))) / 3e8,
  }),
  isOffered: (graph) => {
    const numbers = graph.columns.edges.filter(isNumeric);
    return looksTwoMode(graph) ? numbers.length > 0 : hasColumn(numbers, ['rating']);
  },
  run: async (context, given) => (await import('./run')).runRecommend(context, given),
});

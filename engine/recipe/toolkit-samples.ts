import { type Sample, step } from './samples';

/** Apart from the start page's own samples, so that they load only when asked for. */
export const toolkitSamples: readonly Sample[] = [
  // Power grids
  // Factor graphs
  // Query routing
  {
    id: 'shop-products',
    title: 'Query routing',
    sentence: 'A shop’s products are copied across ten machines. How few must each page ask?',
    lesson:
      'Linked products are read together, but lie scattered. Set “Place by” to shard, and greedy needs one machine.',
    credit: 'Made for Weft, after Narayan and others, 2016',
    steps: [step('route_queries', { machines: 10, replicas: 2, count: 5000 })],
    view: { style: { label: null } },
  },
  // Learning
];

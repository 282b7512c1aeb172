import { type Sample, step } from './samples';

/** Apart from the start page's own samples, so that they load only when asked for. */
export const toolkitSamples: readonly Sample[] = [
  // Power grids
  {
    id: 'village-grid',
    title: 'Village power grid',
    sentence: 'Would the fuse blow if there were a short circuit at this house?',
    lesson:
      'Power flows from the left. Where it is red, a fault draws too little to blow the fuse. Purple lies behind a mistyped cable.',
    credit: 'Made for Weft',
    extension: 'rdf',
    steps: [step('short_circuit')],
    view: { style: { size: null, nodes: { sizeRange: [6, 6] } } },
  },
  // Factor graphs
  {
    id: 'robot-laps',
    title: 'Robot’s two laps',
    sentence: 'A robot’s wheels slip, and its map drifts. Where did it really drive?',
    lesson:
      'The faint track is what the wheels counted. Beacons and places seen twice pull it back into two neat laps.',
    credit: 'Made for Weft',
    extension: 'g2o',
    steps: [step('solve_factors')],
    view: {
      style: { label: null, edgeStrength: 2, nodes: { sizeRange: [4, 8] }, edges: { sizeRange: [2.5, 2.5] } },
    },
  },
  // Query routing
  {
    id: 'shop-products',
    title: 'Query routing',
    sentence: 'A shop’s products are copied across ten machines. How few must each page ask?',
    lesson:
      'Linked products are read together, but lie scattered. Set “Place by” to shard, and greedy needs one machine.',
    credit: 'Made for Weft, after Narayan and others, 2016',
    steps: [step('route_queries', { machines: 10, replicas: 2, count: 5000 })],
    showsResult: true,
    view: { style: { label: null } },
  },
  // Learning
  {
    id: 'film-ratings',
    title: 'Film ratings',
    sentence: 'Learns each viewer’s taste from their stars, and suggests what to watch next.',
    lesson: 'Choose a viewer to see their three suggestions. The model was never told the genres.',
    credit: 'Made for Weft',
    steps: [step('degree'), step('recommend', { method: 'als', rank: 2, top: 3, regularization: 0.3 })],
    view: { style: { color: 'kind' } },
  },
  {
    id: 'article-topics',
    title: 'Topics in articles',
    sentence: 'Sixty articles linked to their words. What are they about?',
    lesson:
      'The colours are four topics, found from word counts alone. “Crust” and “star” each belong to two.',
    credit: 'Made for Weft',
    steps: [step('degree', { weight: 'count' }), step('topics', { k: 4, weight: 'count' })],
  },
  {
    id: 'club-members',
    title: 'Guess the club',
    sentence: 'One member in ten has named their club. Friendships tell the rest.',
    lesson:
      'The colours spread from twelve known members. The two large nodes are unlike all others in age and hours.',
    credit: 'Made for Weft',
    steps: [
      step('kmeans', { columns: ['age', 'hours'], standardize: true }),
      step('knn_anomaly', { columns: ['age', 'hours'], standardize: true }),
      step('belief_propagation', { label: 'club' }),
    ],
  },
];

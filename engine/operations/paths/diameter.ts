import { outermostNode } from '@/engine/algorithms/paths/eccentricity';
import { shortestRoutes } from '@/engine/algorithms/paths/routes';
import { distancesFrom } from '@/engine/algorithms/paths/search';
import { SPEED, searchSeconds } from '@/engine/operations/effort';
import { defineOperation } from '@/engine/operations/operation';
import { length } from '@/engine/operations/parameters';
import { formatDistance } from './from-source';
import { markRoute, readNetwork } from './network';

export const diameter = defineOperation({
  id: 'diameter',
  title: 'Diameter',
  sentence: 'The distance between the two nodes that are farthest apart, and a path that joins them.',
  category: 'path',
  keywords: ['longest shortest path', 'width', 'farthest pair', 'degrees of separation', 'small world'],
  parameters: { length },
  outputs: {
    diameter: { title: 'On a diameter', show: 'highlight' },
    diameter_edge: { title: 'On a diameter', on: 'edges', show: 'highlight' },
  },
  reference: {
    formula:
      '`value` is the greatest finite distance from any node to another, so pairs without a path are left out; 0 without edges. The columns mark one such path, from `source` to `target`.',
    cost: 'Searches from central and outlying nodes until no other node can exceed the greatest distance seen: usually some tens of searches, and n at worst, across the pool.',
    paper: 'Takes and Kosters (2011). Determining the diameter of small world networks. CIKM.',
  },
  effort: (graph, { length }) => ({
    seconds: searchSeconds(graph, 100, length ? SPEED.byLength : SPEED.byHops),
  }),
  async run(context, { length }) {
    const { compute, topology } = context;
    const network = await readNetwork(context, length);
    if (topology.nodeCount === 0)
      return { summary: { value: 0, source: null, target: null }, finding: 'No nodes to measure' };
    const start = await outermostNode(compute, topology.edges, network);
    const { farthest, last, reached } = await compute.solo(distancesFrom, {
      arcs: network.forward,
      reverse: network.backward,
      source: start,
    });
    const stops = [start, last];
    const [route] = await compute.solo(shortestRoutes, { ...network, stops, count: 1 });
    const marks = await markRoute(context, network, route.nodes);
    const [source, target] = await context.ids(stops);
    const [from, to] = await context.labels(stops);
    const caveat = reached < topology.nodeCount ? ', leaving out pairs without a path' : '';
    return {
      columns: { diameter: marks.nodes, diameter_edge: marks.edges },
      summary: { value: farthest, source, target },
      finding: `${formatDistance(farthest, length)}, from ${from} to ${to}${caveat}`,
    };
  },
});

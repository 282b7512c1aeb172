import { type Route, shortestRoutes } from '@/engine/algorithms/paths/routes';
import { countOf, formatNumber, quoted } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation } from '@/engine/operations/operation';
import { integer, length, node, nodes, sql } from '@/engine/operations/parameters';
import { rowsMeeting } from '@/engine/operations/users-sql';
import { formatDistance, source } from './from-source';
import { markRoute, nameRoute, readNetwork } from './network';

async function tabulate(context: StepContext, routes: Route[]) {
  const stops = routes.flatMap((route) => route.nodes);
  const [ids, labels] = [await context.ids(stops), await context.labels(stops)];
  const hasNames = labels.some((label, stop) => label !== ids[stop]);
  let end = 0;
  return routes.map((route) => {
    end += route.nodes.length;
    const along = (all: string[]) => all.slice(end - route.nodes.length, end);
    return { length: route.length, ...(hasNames && { route: along(labels).join(' → ') }), nodes: along(ids) };
  });
}

function firstPositions(nodeCount: number, route: number[]): Float64Array {
  const positions = new Float64Array(nodeCount).fill(Number.NaN);
  for (let place = route.length - 1; place >= 0; place--) positions[route[place]] = place;
  return positions;
}

async function describe(context: StepContext, stops: number[], routes: Route[], length?: string) {
  if (routes.length === 0) {
    const [from, ...later] = await context.labels(stops);
    const to = later.pop();
    const through = later.length > 0 ? ` through ${later.join(', ')}` : '';
    return `No path${context.topology.directed ? ' along the arrows' : ''} from ${from} to ${to}${through}`;
  }
  const [best, ...others] = routes;
  const size = length === undefined ? formatDistance(best.length) : `Length ${formatNumber(best.length)}`;
  const more = others.length > 0 ? `, and ${countOf(others.length, 'other path')}` : '';
  return `${size}: ${await nameRoute(context, best.nodes)}${more}`;
}

export const shortestPath = defineOperation({
  id: 'shortest_path',
  title: 'Shortest path',
  sentence: 'The shortest way from one node to another, and the next best if you like.',
  category: 'path',
  keywords: [
    'route',
    'connection',
    'link between',
    'chain',
    'directions',
    'alternatives',
    'dijkstra',
    'yen',
    'a connected to b',
    'two nodes linked',
  ],
  parameters: {
    source,
    target: node({ label: 'To', help: 'The node to arrive at.' }),
    via: nodes({
      label: 'Through',
      help: 'Nodes to pass on the way, in this order.',
      advanced: true,
    }).optional(),
    k: integer({
      label: 'Paths',
      help: 'How many paths to list, shortest first.',
      min: 1,
      max: 10_000,
    }).default(1),
    length,
    where: sql({
      label: 'Only through nodes where',
      help: "A SQL condition that every node on the path must meet, like kind <> 'closed'.",
      advanced: true,
    }).optional(),
  },
  outputs: {
    shortest_path: { title: 'On the shortest path', show: 'highlight' },
    path_position: { title: 'Position on the path', type: 'integer' },
    path_edge: { title: 'On the shortest path', on: 'edges', show: 'highlight' },
  },
  table: 'nodes',
  reference: {
    formula:
      'The `k` shortest loopless paths from `source` to `target`, or none. Paths differ in their nodes, since only the shortest of parallel edges counts. With `via`, each leg is such a path and the `k` shortest combinations are listed, so a route may revisit nodes. Every node of a path, its ends included, must meet `where`. The columns mark the first path, and number its nodes from 0 at their first visit.',
    cost: "One bidirectional search a leg, at most O(m log n). Each further path takes a search from every node of the one before it (Yen's algorithm).",
    paper: 'Yen (1971). Finding the k shortest loopless paths in a network. Management Science 17.',
  },
  // Paths have some tens of nodes, and each search meets a small part of the graph.
  effort: ({ edgeCount }, { k }) => ({ seconds: (k * edgeCount) / 1e7 }),
  async run(context, { source, target, via = [], k, length, where }) {
    const ids = [source, ...via, target];
    const stops: number[] = [];
    for (const id of ids) stops.push(await context.node(id));
    const usable = where === undefined ? undefined : await rowsMeeting(context, 'nodes', where);
    const barred = ids.find((_, place) => usable?.[stops[place]] === 0);
    if (barred)
      context.warn(`${quoted(barred)} does not meet the condition in where, so no path can use it.`);
    const network = await readNetwork(context, length);
    const routes = barred
      ? []
      : await context.compute.solo(shortestRoutes, { ...network, stops, count: k, usable });
    const best = routes[0]?.nodes ?? [];
    const marks = await markRoute(context, network, best);
    return {
      columns: {
        shortest_path: marks.nodes,
        path_position: firstPositions(context.topology.nodeCount, best),
        path_edge: marks.edges,
      },
      table: await tabulate(context, routes),
      summary: { paths: routes.length, length: routes[0]?.length ?? null },
      finding: await describe(context, stops, routes, length),
    };
  },
});

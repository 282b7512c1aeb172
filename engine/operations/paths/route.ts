import { shortestRoutes } from '@/engine/algorithms/paths/routes';
import { unwatched } from '@/engine/core/job';
import { StepContext } from '@/engine/operations/context';
import type { Compute } from '@/engine/parallel/pool';
import type { Graph } from '@/engine/store/graph';
import { edgesOfRoute, type Network, readNetwork } from './network';

export interface RouteQuery {
  /** Node numbers, or ids. */
  source: number | string;
  target: number | string;
  /** An edge column. Without one, hops are counted. */
  length?: string;
  undirected?: boolean;
}

export interface FoundRoute {
  length: number;
  nodes: number[];
  edges: number[];
  /** The search alone, without reading the graph. */
  ms: number;
}

/** Reading the lengths takes far longer than a search, so each graph keeps those last asked for. */
const lastNetworks = new WeakMap<Graph['topology'], { key: string; network: Network }>();

async function networkFor(graph: Graph, context: StepContext, length?: string): Promise<Network> {
  const column = length === undefined ? undefined : graph.column('edges', length);
  const key = [context.topology.directed, column?.table, column?.field].join();
  const last = lastNetworks.get(graph.topology);
  if (last?.key === key) return last.network;
  const network = await readNetwork(context, length);
  lastNetworks.set(graph.topology, { key, network });
  return network;
}

/** One shortest route, outside any recipe. Nothing when the target cannot be reached. */
export async function findRoute(
  graph: Graph,
  compute: Compute,
  { source, target, length, undirected = false }: RouteQuery,
): Promise<FoundRoute | undefined> {
  const context = new StepContext(graph, { compute, job: unwatched }, undirected);
  const numberOf = (node: number | string) => (typeof node === 'number' ? node : context.node(node));
  const stops = [await numberOf(source), await numberOf(target)];
  const network = await networkFor(graph, context, length);
  const started = performance.now();
  const [route] = await compute.solo(shortestRoutes, { ...network, stops, count: 1 });
  const ms = performance.now() - started;
  return route && { ...route, edges: Array.from(await edgesOfRoute(context, network, route.nodes)), ms };
}

import type { BothWays } from '@/engine/algorithms/paths/bidirectional';
import { edgesAlong } from '@/engine/algorithms/paths/route-edges';
import type { StepContext } from '@/engine/operations/context';

/** All that a search in either direction needs. */
export interface Network extends BothWays {
  /** By edge. */
  lengths?: Float64Array;
}

export async function readNetwork(context: StepContext, length?: string): Promise<Network> {
  const lengths = await context.amounts('edges', length);
  const forward = await context.arcs('out', lengths);
  const backward = context.topology.directed ? await context.arcs('in', lengths) : forward;
  return { forward, backward, lengths };
}

export function edgesOfRoute({ compute, topology }: StepContext, { lengths }: Network, nodes: number[]) {
  return compute.solo(edgesAlong, { edges: topology.edges, lengths, nodes });
}

/** Columns that light up a route, which may be empty. */
export async function markRoute(context: StepContext, network: Network, route: number[]) {
  const nodes = new Uint8Array(context.topology.nodeCount);
  const edges = new Uint8Array(context.topology.edgeCount);
  for (const node of route) nodes[node] = 1;
  if (route.length > 1) for (const edge of await edgesOfRoute(context, network, route)) edges[edge] = 1;
  return { nodes, edges };
}

/** "a → b → c", with the middle of a long route left out. */
export async function nameRoute(context: StepContext, route: number[], mostNamed = 8): Promise<string> {
  if (route.length <= mostNamed) return (await context.labels(route)).join(' → ');
  const names = await context.labels([...route.slice(0, 3), ...route.slice(-3)]);
  return [...names.slice(0, 3), '…', ...names.slice(3)].join(' → ');
}

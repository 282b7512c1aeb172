/** Chooses what to draw of a graph too large to draw whole. The choice depends on its layout alone. */
import type { Positions } from '@/engine/algorithms/layout/force';
import { Random } from '@/engine/core/random';
import { accumulate, type EdgeList } from '@/engine/graph/csr';
import type { Topology } from '@/engine/graph/topology';
import { sharedCopy } from '@/engine/parallel/memory';
import type { SceneEdges } from './scene';

/** More nodes than this are only ever shown as an overview. */
export const NODE_BUDGET = 50_000;
/** How many edges a scene carries, drawn or not. */
const EDGE_LIMIT = 1_000_000;
/** With no more nodes than this, thinning the edges is enough. */
export const FEW_NODES = 2000;
/** In pixels. Edges shorter than this gain little more by being short. */
const SHORT_EDGE = 40;

/** Whether a graph opens as an overview, and so is not laid out for the picture. */
export function isTooBig({ nodeCount, edgeCount }: Topology, mostNodes = NODE_BUDGET): boolean {
  return nodeCount > mostNodes || (nodeCount > FEW_NODES && edgeCount > EDGE_LIMIT);
}

/** The indices of the least positive keys, least first: a counting sort on their leading bits. */
function leastFirst(keys: Float32Array, limit: number): Int32Array {
  const bits = new Uint32Array(keys.buffer);
  const next = new Int32Array(2 ** 16 + 1);
  for (let i = 0; i < keys.length; i++) next[(bits[i] >>> 15) + 1]++;
  accumulate(next);
  const order = new Int32Array(Math.min(limit, keys.length));
  for (let i = 0; i < keys.length; i++) {
    const place = next[bits[i] >>> 15]++;
    if (place < order.length) order[place] = i;
  }
  return order;
}

/** The rows of the nodes with most edges, in increasing order. */
export function bestConnected(degrees: Int32Array, budget: number): Int32Array {
  const keys = new Float32Array(degrees).map((degree) => 1 / (1 + degree));
  return leastFirst(keys, budget).sort();
}

/**
 * The edges, ordered so that any prefix is a fair sketch of them all. It is a random sample
 * that favours short edges, which trace the communities, and the edges of nodes that have few to spare.
 */
export function rankEdges(edges: EdgeList, degrees: Int32Array, { x, y }: Positions): SceneEdges {
  const random = new Random(0);
  const keys = new Float32Array(edges.sources.length).map((_, edge) => {
    const source = edges.sources[edge];
    const target = edges.targets[edge];
    const dx = x[source] - x[target];
    const dy = y[source] - y[target];
    const spare = Math.sqrt(Math.min(degrees[source], degrees[target]));
    return random.fraction() * (SHORT_EDGE + Math.sqrt(dx * dx + dy * dy)) * spare;
  });
  const order = leastFirst(keys, EDGE_LIMIT);
  const endsOf = (ends: Int32Array) => sharedCopy(order.map((edge) => ends[edge]));
  return { sources: endsOf(edges.sources), targets: endsOf(edges.targets), rows: order };
}

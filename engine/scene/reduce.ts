/** Chooses what to draw of a graph too large to draw whole. The choice depends on its layout alone. */
import type { Positions } from '@/engine/algorithms/layout/force';
import { Random } from '@/engine/core/random';
import { accumulate, type EdgeList } from '@/engine/graph/csr';
import { sharedInt32 } from '@/engine/parallel/memory';
import type { SceneEdges } from './scene';

/** More nodes than this are only ever shown as an overview. */
export const NODE_BUDGET = 50_000;
/** How many edges a scene carries, drawn or not. */
export const EDGE_LIMIT = 1_000_000;
/** In pixels. Edges shorter than this gain little more by being short. */
const SHORT_EDGE = 40;

/** The indices of the least finite, positive keys, least first: a counting sort on their leading bits. */
function leastFirst(keys: Float32Array, limit: number): Int32Array {
  const bits = new Uint32Array(keys.buffer);
  const next = new Int32Array(2 ** 16 + 1);
  let finite = 0;
  for (let i = 0; i < keys.length; i++) {
    next[(bits[i] >>> 15) + 1]++;
    if (keys[i] < Number.POSITIVE_INFINITY) finite++;
  }
  accumulate(next);
  const order = new Int32Array(Math.min(limit, finite));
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
 * The edges among `rows`, ordered so that any prefix is a fair sketch of them all. It is a random sample
 * that favours short edges, which trace the communities, and the edges of nodes that have few to spare.
 */
export function rankEdges(
  edges: EdgeList,
  rows: Int32Array,
  degrees: Int32Array,
  { x, y }: Positions,
): SceneEdges {
  const indexOf = new Int32Array(edges.nodeCount).fill(-1);
  rows.forEach((row, index) => {
    indexOf[row] = index;
  });
  const random = new Random(0);
  const keys = new Float32Array(edges.sources.length).map((_, edge) => {
    const source = edges.sources[edge];
    const target = edges.targets[edge];
    if (indexOf[source] < 0 || indexOf[target] < 0) return Number.POSITIVE_INFINITY;
    const dx = x[source] - x[target];
    const dy = y[source] - y[target];
    const spare = Math.sqrt(Math.min(degrees[source], degrees[target]));
    return random.fraction() * (SHORT_EDGE + Math.sqrt(dx * dx + dy * dy)) * spare;
  });
  const order = leastFirst(keys, EDGE_LIMIT);
  const endsOf = (ends: Int32Array) => {
    const ranked = sharedInt32(order.length);
    ranked.set(order.map((edge) => indexOf[ends[edge]]));
    return ranked;
  };
  return { sources: endsOf(edges.sources), targets: endsOf(edges.targets), rows: order };
}

import { countEdgeEnds } from '@/engine/graph/degrees';
import type { Groups } from '@/engine/store/arrays';
import type { Graph } from '@/engine/store/graph';

export const countDegrees = ({ topology }: Graph): Int32Array => countEdgeEnds(topology.edges);

/** Each group's node with the most edges, or its first edge. */
export function leadersOf({ of, count }: Groups, degrees?: Int32Array): Int32Array {
  const leaders = new Int32Array(count).fill(-1);
  for (let node = 0; node < of.length; node++) {
    const leader = leaders[of[node]];
    if (leader < 0 || (degrees && degrees[node] > degrees[leader])) leaders[of[node]] = node;
  }
  return leaders;
}

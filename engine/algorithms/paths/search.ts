import { type Csr, nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import { BreadthFirst, UNREACHED } from './breadth-first';
import { deltaStepping } from './delta-stepping';
import { Dijkstra } from './dijkstra';

/** Either kind. They mark unreached nodes differently, so read `distances` by way of `order`. */
export type Search = BreadthFirst | Dijkstra;

/** Counts hops unless the arcs have lengths. `reverse` is optional, and makes counting hops faster. */
export function searchOver(arcs: WeightedCsr, reverse?: Csr): Search {
  return arcs.weights ? new Dijkstra(arcs, arcs.weights) : new BreadthFirst(arcs, reverse);
}

export interface Distances {
  /** NaN for a node that cannot be reached. */
  distances: Float64Array;
  reached: number;
  /** The greatest distance, and a node that has it. */
  farthest: number;
  last: number;
}

function copyHops(hops: Int32Array, distances: Float64Array): void {
  for (let node = 0; node < hops.length; node++) {
    distances[node] = hops[node] === UNREACHED ? Number.NaN : hops[node];
  }
}

/** Turns infinity into NaN, and counts the rest. */
function markUnreached(distances: Float64Array): number {
  let reached = 0;
  for (let node = 0; node < distances.length; node++) {
    if (distances[node] < Number.POSITIVE_INFINITY) reached++;
    else distances[node] = Number.NaN;
  }
  return reached;
}

function farthestNode(distances: Float64Array, source: number): number {
  let last = source;
  for (let node = 0; node < distances.length; node++) if (distances[node] >= distances[last]) last = node;
  return last;
}

export const distancesFrom = defineKernel(
  'distances',
  ({ arcs, reverse, source }: { arcs: WeightedCsr; reverse?: Csr; source: number }): Distances => {
    const distances = sharedFloat64(nodeCountOf(arcs));
    if (!arcs.weights) {
      const { order, reached, distances: hops } = new BreadthFirst(arcs, reverse).run(source);
      copyHops(hops, distances);
      const last = order[reached - 1];
      return { distances, reached, farthest: hops[last], last };
    }
    if (!deltaStepping(arcs, arcs.weights, source, distances)) {
      distances.set(new Dijkstra(arcs, arcs.weights).run(source).distances);
    }
    const reached = markUnreached(distances);
    const last = farthestNode(distances, source);
    return { distances, reached, farthest: distances[last], last };
  },
);

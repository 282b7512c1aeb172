import type { Csr, WeightedCsr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import { BreadthFirst } from './breadth-first';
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

export const distancesFrom = defineKernel(
  'distances',
  ({ arcs, reverse, source }: { arcs: WeightedCsr; reverse?: Csr; source: number }): Distances => {
    const { order, reached, distances: found } = searchOver(arcs, reverse).run(source);
    const distances = sharedFloat64(order.length).fill(Number.NaN);
    for (let place = 0; place < reached; place++) distances[order[place]] = found[order[place]];
    const last = order[reached - 1];
    return { distances, reached, farthest: found[last], last };
  },
);

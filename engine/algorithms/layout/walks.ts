import { BreadthFirst } from '@/engine/algorithms/paths/breadth-first';
import type { Csr } from '@/engine/graph/csr';

/** Hops from one node to every node of a connected graph. */
export const hopsFrom = (graph: Csr, start: number): Int32Array =>
  new BreadthFirst(graph).run(start).distances;

export function degreesOf({ offsets }: Csr): Int32Array {
  return offsets.subarray(1).map((end, node) => end - offsets[node]);
}

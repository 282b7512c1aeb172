import { BreadthFirst } from '@/engine/algorithms/paths/breadth-first';
import type { Csr } from '@/engine/graph/csr';

/** Hops from one node to every node of a connected graph. */
export const hopsFrom = (graph: Csr, start: number): Int32Array =>
  new BreadthFirst(graph).run(start).distances;

/**
 * Core numbers and a degeneracy order, by peeling off a node of least degree again and again. Nodes
 * wait in one array sorted by degree, so it takes linear time (Batagelj and Zaveršnik, 2003).
 */
import { accumulate, type Csr, nodeCountOf } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';
import { rowSizes } from './degree';

export interface Cores {
  /** Each node's core number. */
  core: Int32Array;
  /** The nodes as they were peeled. Node v has at most core[v] neighbours after it. */
  order: Int32Array;
  /** Each node's place in `order`. */
  placeOf: Int32Array;
}

/** Fills `order` and `placeOf`, and returns where each degree starts. */
function sortByDegree({ core: degrees, order, placeOf }: Cores): Int32Array {
  const starts = new Int32Array(degrees.length + 1);
  for (let node = 0; node < degrees.length; node++) starts[degrees[node] + 1]++;
  accumulate(starts);
  const next = starts.slice();
  for (let node = 0; node < degrees.length; node++) {
    placeOf[node] = next[degrees[node]]++;
    order[placeOf[node]] = node;
  }
  return starts;
}

function peel({ offsets, targets }: Csr, { core: degrees, order, placeOf }: Cores, starts: Int32Array): void {
  for (let place = 0; place < order.length; place++) {
    const node = order[place];
    const level = degrees[node];
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      if (degrees[other] <= level) continue;
      // Swapped to the front of its degree's run, it becomes the end of the run before.
      const front = starts[degrees[other]--]++;
      const displaced = order[front];
      order[placeOf[other]] = displaced;
      placeOf[displaced] = placeOf[other];
      order[front] = other;
      placeOf[other] = front;
    }
  }
}

/** Takes N(v) in either direction. */
export const coreDecomposition = defineKernel('core decomposition', (neighbors: Csr): Cores => {
  const nodeCount = nodeCountOf(neighbors);
  const cores = { core: rowSizes(neighbors), order: sharedInt32(nodeCount), placeOf: sharedInt32(nodeCount) };
  peel(neighbors, cores, sortByDegree(cores));
  return cores;
});

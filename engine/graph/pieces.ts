import { type Csr, nodeCountOf } from './csr';

const WORK_PER_PIECE = 16_384;

/**
 * Splits the nodes into runs of about equal work: piece p is bounds[p] … bounds[p + 1] − 1. The split
 * depends on the graph alone, so sums taken piece by piece are the same on any number of threads.
 */
export function splitByArcs(csr: Csr, workPerPiece = WORK_PER_PIECE): Int32Array {
  const nodeCount = nodeCountOf(csr);
  const bounds = [0];
  let workBefore = 0;
  for (let node = 1; node <= nodeCount; node++) {
    const work = csr.offsets[node] + node;
    if (work - workBefore >= workPerPiece || node === nodeCount) {
      bounds.push(node);
      workBefore = work;
    }
  }
  return Int32Array.from(bounds);
}

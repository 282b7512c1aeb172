import type { EdgeList } from './csr';

/** How many edge ends each node has, whatever their direction. A loop counts twice. */
export function countEdgeEnds({ nodeCount, sources, targets }: EdgeList): Int32Array {
  const degrees = new Int32Array(nodeCount);
  for (let edge = 0; edge < sources.length; edge++) {
    degrees[sources[edge]]++;
    degrees[targets[edge]]++;
  }
  return degrees;
}

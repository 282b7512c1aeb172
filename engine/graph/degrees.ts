import type { Csr, EdgeList } from './csr';

/** How many edge ends each node has, whatever their direction. A loop counts twice. */
export function countEdgeEnds({ nodeCount, sources, targets }: EdgeList): Int32Array {
  const degrees = new Int32Array(nodeCount);
  for (let edge = 0; edge < sources.length; edge++) {
    degrees[sources[edge]]++;
    degrees[targets[edge]]++;
  }
  return degrees;
}

export const degreeOf = ({ offsets }: Csr, node: number): number => offsets[node + 1] - offsets[node];

/** Each node's number of arcs: |N(v)|, when the rows are neighbours. */
export function degreesOf({ offsets }: Csr): Int32Array {
  const degrees = new Int32Array(offsets.length - 1);
  for (let node = 0; node < degrees.length; node++) degrees[node] = offsets[node + 1] - offsets[node];
  return degrees;
}

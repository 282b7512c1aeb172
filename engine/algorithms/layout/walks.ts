import type { Csr } from '@/engine/graph/csr';

/** Hops from one node to every node of a connected graph. */
export function hopsFrom({ offsets, targets }: Csr, start: number): Int32Array {
  const hops = new Int32Array(offsets.length - 1).fill(-1);
  const queue = new Int32Array(hops.length);
  hops[start] = 0;
  queue[0] = start;
  for (let head = 0, tail = 1; head < tail; head++) {
    const node = queue[head];
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (hops[targets[arc]] >= 0) continue;
      hops[targets[arc]] = hops[node] + 1;
      queue[tail++] = targets[arc];
    }
  }
  return hops;
}

export function degreesOf({ offsets }: Csr): Int32Array {
  return offsets.subarray(1).map((end, node) => end - offsets[node]);
}

/** Marks the nodes within some hops of any source, by a breadth-first search that stops there. */
import type { Csr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedUint8 } from '@/engine/parallel/memory';

export const withinReach = defineKernel(
  'within reach',
  ({ graph, sources, radius }: { graph: Csr; sources: number[]; radius: number }): Uint8Array => {
    const { offsets, targets } = graph;
    const reached = sharedUint8(offsets.length - 1);
    const queue = new Int32Array(reached.length);
    let size = 0;
    for (const source of new Set(sources)) {
      reached[source] = 1;
      queue[size++] = source;
    }
    for (let hops = 0, head = 0; hops < radius && head < size; hops++) {
      for (const levelEnd = size; head < levelEnd; head++) {
        for (let arc = offsets[queue[head]], end = offsets[queue[head] + 1]; arc < end; arc++) {
          if (reached[targets[arc]]) continue;
          reached[targets[arc]] = 1;
          queue[size++] = targets[arc];
        }
      }
    }
    return reached;
  },
);

/** Marks the nodes within some hops of any source, by a breadth-first search that stops there. */

import { Worklist } from '@/engine/algorithms/worklist';
import type { Csr } from '@/engine/graph/csr';
import { nodeCountOf } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedUint8 } from '@/engine/parallel/memory';

export const withinReach = defineKernel(
  'within reach',
  ({ graph, sources, radius }: { graph: Csr; sources: number[]; radius: number }): Uint8Array => {
    const reached = new Worklist(nodeCountOf(graph));
    for (const source of sources) reached.add(source);
    reached.spread(graph, radius);
    const isReached = sharedUint8(nodeCountOf(graph));
    for (let i = 0; i < reached.size; i++) isReached[reached.nodes[i]] = 1;
    return isReached;
  },
);

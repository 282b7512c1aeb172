/** Whether scores passed along the arcs can come round again, and whether they can get everywhere. */
import { BreadthFirst } from '@/engine/algorithms/paths/breadth-first';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';

/** Removes nodes with no arc in, one after another (Kahn, 1962). Only a cycle can stop that. */
function hasCycle(outgoing: Csr, incoming: Csr): boolean {
  const waiting = new Int32Array(nodeCountOf(incoming));
  const queue = new Int32Array(waiting.length);
  let removed = 0;
  for (let node = 0; node < waiting.length; node++) {
    waiting[node] = incoming.offsets[node + 1] - incoming.offsets[node];
    if (waiting[node] === 0) queue[removed++] = node;
  }
  for (let place = 0; place < removed; place++) {
    for (let arc = outgoing.offsets[queue[place]]; arc < outgoing.offsets[queue[place] + 1]; arc++) {
      if (--waiting[outgoing.targets[arc]] === 0) queue[removed++] = outgoing.targets[arc];
    }
  }
  return removed < waiting.length;
}

const reachesAll = (arcs: Csr, reverse: Csr) =>
  new BreadthFirst(arcs, reverse).run(0).reached === nodeCountOf(arcs);

export const circulation = defineKernel(
  'circulation',
  ({ outgoing, incoming }: { outgoing: Csr; incoming: Csr }) => ({
    hasCycle: hasCycle(outgoing, incoming),
    isConnected:
      nodeCountOf(outgoing) === 0 || (reachesAll(outgoing, incoming) && reachesAll(incoming, outgoing)),
  }),
);

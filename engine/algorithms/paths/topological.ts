/**
 * An order in which every arc leads forwards, by taking nodes whose predecessors are all placed (Kahn,
 * 1962. Topological sorting of large networks. Communications of the ACM 5). Of those it takes the
 * earliest, so nodes that are in order already stay as they are.
 */
import { Heap } from '@/engine/algorithms/heap';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';

/** Every node that still waits does so for another, so going back from any of them comes round. */
function findCycle({ offsets, targets }: Csr, waitsFor: Int32Array): number[] {
  const predecessors = new Int32Array(waitsFor.length);
  for (let node = 0; node < waitsFor.length; node++) {
    if (waitsFor[node] === 0) continue;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) predecessors[targets[arc]] = node;
  }
  const isSeen = new Uint8Array(waitsFor.length);
  let start = waitsFor.findIndex((count) => count > 0);
  for (; !isSeen[start]; start = predecessors[start]) isSeen[start] = 1;
  const cycle = [start];
  for (let node = predecessors[start]; node !== start; node = predecessors[node]) cycle.push(node);
  return [...cycle, start].reverse();
}

/** With a `cycle`, whose first node is also its last, the positions mean nothing. */
export const topologicalPositions = defineKernel(
  'topological order',
  (arcs: Csr): { positions: Int32Array; cycle?: number[] } => {
    const { offsets, targets } = arcs;
    const nodeCount = nodeCountOf(arcs);
    const waitsFor = new Int32Array(nodeCount);
    for (let arc = 0; arc < targets.length; arc++) waitsFor[targets[arc]]++;
    const ready = new Heap(nodeCount);
    for (let node = 0; node < nodeCount; node++) if (waitsFor[node] === 0) ready.set(node, node);
    const positions = sharedInt32(nodeCount);
    let placed = 0;
    while (ready.size > 0) {
      const node = ready.pop();
      positions[node] = placed++;
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (--waitsFor[targets[arc]] === 0) ready.set(targets[arc], targets[arc]);
      }
    }
    return placed === nodeCount ? { positions } : { positions, cycle: findCycle(arcs, waitsFor) };
  },
);

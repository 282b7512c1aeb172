import { sharedInt32 } from '@/engine/parallel/memory';
import { type Csr, nodeCountOf } from './csr';

/** Where each row would start without its loops and repeats. */
function countKept({ offsets, targets }: Csr, lastSeenFrom: Int32Array, starts: Int32Array): void {
  let kept = 0;
  for (let node = 0; node < lastSeenFrom.length; node++) {
    lastSeenFrom[node] = node;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      kept += +(lastSeenFrom[other] !== node);
      lastSeenFrom[other] = node;
    }
    starts[node + 1] = kept;
  }
}

function copyKept({ offsets, targets }: Csr, lastSeenFrom: Int32Array, into: Int32Array): void {
  let kept = 0;
  for (let node = 0; node < lastSeenFrom.length; node++) {
    lastSeenFrom[node] = node;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      if (lastSeenFrom[other] !== node) into[kept++] = other;
      lastSeenFrom[other] = node;
    }
  }
}

/** The arcs without loops and repeats, in the same order. Where there are none, nothing is copied. */
export function distinctArcs(arcs: Csr): Csr {
  const nodeCount = nodeCountOf(arcs);
  const lastSeenFrom = new Int32Array(nodeCount);
  const offsets = sharedInt32(nodeCount + 1);
  countKept(arcs, lastSeenFrom.fill(-1), offsets);
  if (offsets[nodeCount] === arcs.targets.length) return arcs;
  const targets = sharedInt32(offsets[nodeCount]);
  copyKept(arcs, lastSeenFrom.fill(-1), targets);
  return { offsets, targets };
}

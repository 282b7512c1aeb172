import type { Csr } from '@/engine/graph/csr';
import { degreesOf } from '@/engine/graph/degrees';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedUint8 } from '@/engine/parallel/memory';
import { bestConnected } from '@/engine/scene/reduce';

interface SurroundingsInput {
  /** Arcs in both directions. */
  graph: Csr;
  centres: readonly number[];
  /** How many neighbours to take, shared evenly among the centres. */
  budget: number;
}

/** A neighbourhood of fewer nodes says little, so it gets a second ring, up to this many. */
const ENOUGH = 100;

/** The centres, their best connected neighbours, and those neighbours' own where there is room. */
export const surroundings = defineKernel('surroundings', ({ graph, centres, budget }: SurroundingsInput) => {
  const { offsets, targets } = graph;
  const degrees = degreesOf(graph);
  const isKept = sharedUint8(degrees.length);
  for (const centre of centres) isKept[centre] = 1;
  const othersAt = (node: number) =>
    Int32Array.from(new Set(targets.subarray(offsets[node], offsets[node + 1]))).filter(
      (other) => !isKept[other],
    );
  const ringAround = (inner: readonly number[], room: number) =>
    inner.flatMap((node) => {
      const others = othersAt(node);
      const share = Math.max(0, Math.floor(room / inner.length));
      const best = bestConnected(
        others.map((other) => degrees[other]),
        share,
      );
      for (const index of best) isKept[others[index]] = 1;
      return Array.from(best, (index) => others[index]);
    });

  const isNeighbour = new Uint8Array(degrees.length);
  for (const centre of centres) for (const other of othersAt(centre)) isNeighbour[other] = 1;
  const first = ringAround(centres, budget);
  const room = ENOUGH - centres.length - first.length;
  if (room >= first.length) ringAround(first, room);

  const reach = { centres: centres.length, neighbours: 0, shown: 0 };
  for (let node = 0; node < degrees.length; node++) {
    reach.neighbours += isNeighbour[node];
    reach.shown += isNeighbour[node] & isKept[node];
  }
  return { isKept, reach };
});

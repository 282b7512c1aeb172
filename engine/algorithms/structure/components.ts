/**
 * Weak components by union-find over the edge list, which needs no CSR. Given one, two arcs a node join
 * most of the largest component, whose other arcs are then never read (Sutton, Ben-Nun and Barak, 2018.
 * Optimizing parallel graph connectivity computation via subgraph sampling).
 */
import { type Grouping, numberBySize } from '@/engine/algorithms/groups';
import { UnionFind } from '@/engine/algorithms/union-find';
import type { Csr, EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';

/** With fewer edges a node, sampling skips too few to pay. */
const LEAST_EDGES_PER_NODE = 4;
const SAMPLES = 63;

function joinSampledArcs({ offsets, targets }: Csr, sets: UnionFind): void {
  for (let node = 0; node < offsets.length - 1; node++) {
    if (offsets[node] === offsets[node + 1]) continue;
    sets.union(node, targets[offsets[node]]);
    sets.union(node, targets[offsets[node + 1] - 1]);
  }
}

/** A member of the set that most arcs lead into, if there is one. */
function commonRoot({ targets }: Csr, sets: UnionFind): number {
  const rootAt = (sample: number) => sets.find(targets[Math.floor((sample * targets.length) / SAMPLES)]);
  return Int32Array.from({ length: SAMPLES }, (_, sample) => rootAt(sample)).sort()[SAMPLES >> 1];
}

/** An edge that leaves the common set is met from its other end. */
function joinOutside({ offsets, targets }: Csr, sets: UnionFind, common: number): void {
  for (let node = 0; node < offsets.length - 1; node++) {
    if (sets.find(node) === sets.find(common)) continue;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) sets.union(node, targets[arc]);
  }
}

/** `arcs`, which may be left out, has every edge at either end. */
export const weakComponents = defineKernel(
  'weak components',
  ({ nodeCount, sources, targets, arcs }: EdgeList & { arcs?: Csr }): Grouping => {
    const sets = new UnionFind(nodeCount);
    if (arcs && sources.length > LEAST_EDGES_PER_NODE * nodeCount) {
      joinSampledArcs(arcs, sets);
      joinOutside(arcs, sets, commonRoot(arcs, sets));
    } else sets.unionAll(sources, targets);
    return numberBySize(sets.roots());
  },
);

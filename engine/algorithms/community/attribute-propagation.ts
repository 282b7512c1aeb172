/**
 * The labels that reach each node. One breadth-first search per label, from all its holders at once,
 * visits only the nodes that gain it, where rounds of merging sets would visit all of them each time.
 */
import { Worklist } from '@/engine/algorithms/worklist';
import { type Csr, nodeCountOf, transpose } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';

interface SpreadInput {
  arcs: Csr;
  /** A row per node that lists its own labels. */
  own: Csr;
  labelCount: number;
  hops: number;
  /** The most labels that all nodes together may end up with. */
  most: number;
}

const LABELS_PER_REPORT = 16;

/** A sorted row of labels per node, or nothing when that would be too many. */
export const spreadLabels = defineKernel('spread labels', (input: SpreadInput, team): Csr | undefined => {
  const { arcs, own, labelCount, hops, most } = input;
  const holders = transpose(own, labelCount);
  const reached = new Worklist(nodeCountOf(arcs));
  const offsets = new Int32Array(labelCount + 1);
  const targets = new Int32Array(Math.min(most, labelCount * nodeCountOf(arcs)));
  for (let label = 0; label < labelCount; label++) {
    if (label % LABELS_PER_REPORT === 0) team.progress(label / labelCount);
    reached.addNeighbors(holders, label);
    reached.spread(arcs, hops);
    if (offsets[label] + reached.size > most) return undefined;
    targets.set(reached.nodes.subarray(0, reached.size), offsets[label]);
    offsets[label + 1] = offsets[label] + reached.size;
    reached.clear();
  }
  return transpose({ offsets, targets }, nodeCountOf(arcs));
});

/**
 * Strong components in one depth-first search (Tarjan, 1972), with a stack of its own and one number
 * per node (Pearce, 2016).
 */
import { type Grouping, numberBySize } from '@/engine/algorithms/groups';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';

const UNSEEN = 0;
/** The largest small integer of every JavaScript engine. */
const FINISHED = 0x3fffffff;

/** Labels each node with the first node of its component that the search met. */
function labelStrongly({ offsets, targets }: Csr, labels: Int32Array): void {
  const nextArc = offsets.slice();
  const path = new Int32Array(labels.length);
  // The nodes met and not yet labelled; `low` is the earliest place there that a node reaches, from 1.
  const open = new Int32Array(labels.length + 1);
  const low = new Int32Array(labels.length);
  let openCount = 0;
  for (let root = 0; root < labels.length; root++) {
    if (low[root] !== UNSEEN) continue;
    path[0] = root;
    for (let depth = 0; depth >= 0; ) {
      const node = path[depth];
      if (low[node] === UNSEEN) {
        low[node] = ++openCount;
        open[openCount] = node;
      }
      const end = offsets[node + 1];
      let arc = nextArc[node];
      let least = low[node];
      for (; arc < end; arc++) {
        const reach = low[targets[arc]];
        if (reach >= least) continue;
        if (reach === UNSEEN) break;
        least = reach;
      }
      low[node] = least;
      if (arc < end) {
        // The same arc is read again on return, which hands the child's `low` up.
        nextArc[node] = arc;
        path[++depth] = targets[arc];
        continue;
      }
      depth--;
      if (open[least] !== node) continue;
      for (; openCount >= least; openCount--) {
        labels[open[openCount]] = node;
        low[open[openCount]] = FINISHED;
      }
    }
  }
}

export const strongComponents = defineKernel('strong components', (arcs: Csr): Grouping => {
  const labels = new Int32Array(nodeCountOf(arcs));
  labelStrongly(arcs, labels);
  return numberBySize(labels);
});

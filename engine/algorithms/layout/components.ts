import { membersOf, numberBySize } from '@/engine/algorithms/groups';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';

function labelComponents({ offsets, targets }: Csr): Int32Array {
  const labels = new Int32Array(offsets.length - 1).fill(-1);
  const stack = new Int32Array(labels.length);
  for (let root = 0; root < labels.length; root++) {
    if (labels[root] >= 0) continue;
    labels[root] = root;
    stack[0] = root;
    for (let size = 1; size > 0; ) {
      const node = stack[--size];
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (labels[targets[arc]] >= 0) continue;
        labels[targets[arc]] = root;
        stack[size++] = targets[arc];
      }
    }
  }
  return labels;
}

/** Each connected component as a graph of its own, largest first, with its nodes' numbers in the whole. */
export function* componentsOf(whole: Csr): Generator<{ nodes: Int32Array; graph: Csr }> {
  const members = membersOf(numberBySize(labelComponents(whole)));
  const placeOf = new Int32Array(nodeCountOf(whole));
  for (let component = 0; component < nodeCountOf(members); component++) {
    const nodes = members.targets.subarray(members.offsets[component], members.offsets[component + 1]);
    const offsets = new Int32Array(nodes.length + 1);
    nodes.forEach((node, place) => {
      placeOf[node] = place;
      offsets[place + 1] = offsets[place] + whole.offsets[node + 1] - whole.offsets[node];
    });
    const targets = new Int32Array(offsets[nodes.length]);
    let filled = 0;
    for (const node of nodes) {
      for (let arc = whole.offsets[node]; arc < whole.offsets[node + 1]; arc++) {
        targets[filled++] = placeOf[whole.targets[arc]];
      }
    }
    yield { nodes, graph: { offsets, targets } };
  }
}

import { membersOf, numberBySize } from '@/engine/algorithms/groups';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';

/** Each component costs memory, so the smallest beyond this many are set out in rows. */
export const MOST_COMPONENTS = 20_000;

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

/** Each component's nodes, the largest component first. */
export const componentMembers = (graph: Csr): Csr => membersOf(numberBySize(labelComponents(graph)));

interface Component {
  /** Its nodes' numbers in the whole graph. */
  nodes: Int32Array;
  graph: Csr;
}

function cutOut(whole: Csr, nodes: Int32Array, placeOf: Int32Array): Component {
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
  return { nodes, graph: { offsets, targets } };
}

/** Up to `limit` connected components as graphs of their own, largest first, and the nodes of the rest. */
export function componentsOf(whole: Csr, limit: number): { components: Component[]; rest: Int32Array } {
  const members = componentMembers(whole);
  const placeOf = new Int32Array(nodeCountOf(whole));
  const components = Array.from({ length: Math.min(limit, nodeCountOf(members)) }, (_, index) =>
    cutOut(whole, members.targets.subarray(members.offsets[index], members.offsets[index + 1]), placeOf),
  );
  return { components, rest: members.targets.subarray(members.offsets[components.length]) };
}

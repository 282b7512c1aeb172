import type { WalkOptions } from '@/engine/algorithms/streaming/sliding-pagerank';
import type { Csr } from '@/engine/graph/csr';

export type Walk = Omit<WalkOptions, 'variant'>;

/** One Gauss–Seidel sweep over `nodes`, which returns the largest change. */
function sweep({ offsets, targets }: Csr, nodes: Int32Array, values: Float64Array, walk: Walk): number {
  const { target, damping } = walk;
  let largest = 0;
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    const [first, end] = [offsets[node], offsets[node + 1]];
    let total = 0;
    for (let arc = first; arc < end; arc++) total += values[targets[arc]];
    const value = (damping * total) / (end - first) + (node === target ? 1 - damping : 0);
    const change = Math.abs(value - values[node]);
    if (change > largest) largest = change;
    values[node] = value;
  }
  return largest;
}

/** The same estimates without any pushing: sweeps from nothing until the error is surely within ε. */
export function solveBySweeps(outgoing: Csr, walk: Walk): Float64Array {
  const { offsets } = outgoing;
  const values = new Float64Array(offsets.length - 1);
  values[walk.target] = 1 - walk.damping;
  const nodes = new Int32Array(values.length);
  let count = 0;
  for (let node = 0; node < values.length; node++) {
    if (offsets[node + 1] > offsets[node]) nodes[count++] = node;
  }
  const enough = (walk.epsilon * (1 - walk.damping)) / walk.damping;
  while (sweep(outgoing, nodes.subarray(0, count), values, walk) > enough);
  return values;
}

import { accumulate, type Csr } from '@/engine/graph/csr';
import { sharedInt32 } from '@/engine/parallel/memory';

/** Each node's group, out of 0 … count − 1. */
export interface Grouping {
  of: Int32Array;
  count: number;
}

/** Renumbers labels, which must be below `limit`, in order of first appearance. */
export function compact(labels: Int32Array, limit = labels.length): Grouping {
  const numbers = new Int32Array(limit).fill(-1);
  const of = sharedInt32(labels.length);
  let count = 0;
  for (let node = 0; node < labels.length; node++) {
    if (numbers[labels[node]] < 0) numbers[labels[node]] = count++;
    of[node] = numbers[labels[node]];
  }
  return { of, count };
}

export function groupSizes({ of, count }: Grouping): Int32Array {
  const sizes = new Int32Array(count);
  for (let node = 0; node < of.length; node++) sizes[of[node]]++;
  return sizes;
}

/** The numbering that users see: largest group first, ties by first node. */
export function numberBySize(labels: Int32Array, limit = labels.length): Grouping {
  const { of, count } = compact(labels, limit);
  const sizes = groupSizes({ of, count });
  const next = new Int32Array(of.length + 2);
  for (const size of sizes) next[of.length - size + 1]++;
  accumulate(next);
  const numbers = sizes.map((size) => next[of.length - size]++);
  for (let node = 0; node < of.length; node++) of[node] = numbers[of[node]];
  return { of, count };
}

/** A row per group that lists its nodes in order. */
export function membersOf({ of, count }: Grouping): Csr {
  const offsets = sharedInt32(count + 1);
  for (let node = 0; node < of.length; node++) offsets[of[node] + 1]++;
  accumulate(offsets);
  const next = offsets.slice();
  const members = sharedInt32(of.length);
  for (let node = 0; node < of.length; node++) members[next[of[node]]++] = node;
  return { offsets, targets: members };
}

export function sumByGroup({ of, count }: Grouping, values: Float64Array): Float64Array {
  const totals = new Float64Array(count);
  for (let node = 0; node < of.length; node++) totals[of[node]] += values[node];
  return totals;
}

/** Each node's place in an order that lists every node once. */
export function placesIn(order: Int32Array): Int32Array {
  const places = sharedInt32(order.length);
  for (let place = 0; place < order.length; place++) places[order[place]] = place;
  return places;
}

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

/** Replaces each group's size by its place among the groups, largest first. */
function rankSizes(sizes: Int32Array): Int32Array {
  let largest = 0;
  for (let group = 0; group < sizes.length; group++) largest = Math.max(largest, sizes[group]);
  // One group often holds most nodes, and counting up to its size would cost more than all the rest.
  const first = sizes.indexOf(largest);
  let second = 0;
  for (let group = 0; group < sizes.length; group++)
    if (group !== first) second = Math.max(second, sizes[group]);
  sizes[first] = second + 1;
  const next = new Int32Array(second + 2);
  for (let group = 0; group < sizes.length; group++) next[second + 2 - sizes[group]]++;
  accumulate(next);
  for (let group = 0; group < sizes.length; group++) sizes[group] = next[second + 1 - sizes[group]]++;
  return sizes;
}

function relabel(of: Int32Array, numbers: Int32Array): void {
  for (let node = 0; node < of.length; node++) of[node] = numbers[of[node]];
}

/** The numbering that users see: largest group first, ties by first node. */
export function numberBySize(labels: Int32Array, limit = labels.length): Grouping {
  const groups = compact(labels, limit);
  relabel(groups.of, rankSizes(groupSizes(groups)));
  return groups;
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

export function firstMembers({ of, count }: Grouping): Int32Array {
  const firsts = new Int32Array(count);
  for (let node = of.length - 1; node >= 0; node--) firsts[of[node]] = node;
  return firsts;
}

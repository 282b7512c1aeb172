/** Partitions made of whole communities, after SparklingGraph: find groups, then merge the smallest. */
import { similarComponents } from '@/engine/algorithms/community/pscan';
import { compact, type Grouping, groupSizes } from '@/engine/algorithms/groups';
import { Heap } from '@/engine/algorithms/heap';
import { UnionFind } from '@/engine/algorithms/union-find';
import type { Csr, EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';

/** Merges the two smallest groups, the earlier among equals, until at most `parts` are left. */
export const mergeSmallest = defineKernel('merge smallest', (input: { groups: Grouping; parts: number }) => {
  const { groups, parts } = input;
  const sizes = groupSizes(groups);
  const sets = new UnionFind(groups.count);
  const smallest = new Heap(groups.count);
  const enqueue = (group: number) => smallest.set(group, sizes[group] * groups.count + group);
  for (let group = 0; group < groups.count; group++) enqueue(group);
  while (smallest.size > parts) {
    const one = smallest.pop();
    const other = smallest.pop();
    sets.union(one, other);
    const merged = sets.find(one);
    sizes[merged] = sizes[one] + sizes[other];
    enqueue(merged);
  }
  const roots = sets.roots();
  return compact(groups.of.map((group) => roots[group])).of;
});

/** One round, into `next`. Returns how many labels are left. */
function spreadLargest({ offsets, targets }: Csr, labels: Int32Array, next: Int32Array, isUsed: Uint8Array) {
  isUsed.fill(0);
  let count = 0;
  for (let node = 0; node < labels.length; node++) {
    let largest = labels[node];
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      largest = Math.max(largest, labels[targets[arc]]);
    }
    next[node] = largest;
    count += 1 - isUsed[largest];
    isUsed[largest] = 1;
  }
  return count;
}

/** A long path loses one label a round, so rounds are limited to about this many visits in all. */
const MOST_VISITS = 3e8;
const FEWEST_ROUNDS = 100;

/**
 * Every node takes the largest id around it, round after round. The answer is the labelling from before
 * the first round that leaves at most `parts` labels, or no fewer than before.
 */
export const propagateLargest = defineKernel(
  'propagate largest',
  ({ graph, idOrder, parts }: { graph: Csr; idOrder: Int32Array; parts: number }, team) => {
    let labels = new Int32Array(idOrder.length);
    let next = new Int32Array(idOrder.length);
    const isUsed = new Uint8Array(idOrder.length);
    for (let rank = 0; rank < idOrder.length; rank++) labels[idOrder[rank]] = rank;
    const mostRounds = Math.max(FEWEST_ROUNDS, MOST_VISITS / (labels.length + graph.targets.length));
    let count = labels.length;
    for (let round = 0; round < mostRounds; round++) {
      team.progress(round / mostRounds);
      const left = spreadLargest(graph, labels, next, isUsed);
      if (left <= parts || left === count) return { groups: compact(labels), isFinished: true };
      count = left;
      [labels, next] = [next, labels];
    }
    return { groups: compact(labels), isFinished: false };
  },
);

/** PSCAN at the lowest threshold that leaves at least `parts` groups, found by bisection. */
export const fewestSimilarGroups = defineKernel(
  'fewest similar groups',
  ({ parts, ...graph }: { edges: EdgeList; similarities: Float64Array; parts: number }, team) => {
    const thresholds = Float64Array.from(graph.similarities).sort();
    const groupsAt = (index: number) =>
      similarComponents({ ...graph, threshold: thresholds[index] ?? Number.POSITIVE_INFINITY }, team);
    let low = 0;
    let high = thresholds.length;
    while (low < high) {
      team.progress(1 - (high - low) / thresholds.length);
      const middle = (low + high) >>> 1;
      if (groupsAt(middle).count >= parts) high = middle;
      else low = middle + 1;
    }
    return groupsAt(low);
  },
);

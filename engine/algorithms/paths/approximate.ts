/**
 * Hops from a source, estimated on a coarsened graph as SparklingGraph does. The members of a group
 * all touch one node, so crossing a group takes at most 2 hops, and a path that steps between groups c
 * times at most 3c + 2. No path has fewer than c hops.
 */
import { contract } from '@/engine/algorithms/contract';
import { compact } from '@/engine/algorithms/groups';
import type { Csr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import { BreadthFirst, UNREACHED } from './breadth-first';

interface Input {
  /** In both directions. */
  arcs: Csr;
  labels: Int32Array;
  source: number;
}

export const estimateDistances = defineKernel('approximate distances', ({ arcs, labels, source }: Input) => {
  const groups = compact(labels);
  const steps = new BreadthFirst(contract(arcs, groups)).run(groups.of[source]).distances;
  const distances = sharedFloat64(labels.length).fill(Number.NaN);
  let reached = 0;
  for (let node = 0; node < labels.length; node++) {
    if (steps[groups.of[node]] === UNREACHED) continue;
    distances[node] = 3 * steps[groups.of[node]] + 2;
    reached++;
  }
  const neighborsOf = (node: number) => arcs.targets.subarray(arcs.offsets[node], arcs.offsets[node + 1]);
  const adjacent = new Set(neighborsOf(source));
  for (const near of adjacent) for (const next of neighborsOf(near)) distances[next] = 2;
  for (const near of adjacent) distances[near] = 1;
  distances[source] = 0;
  const farthest = distances.reduce((most, distance) => Math.max(most, distance || 0), 0);
  return { distances, reached, farthest, groups: groups.count };
});

/**
 * Balanced parts with a small cut, by the multilevel scheme (Karypis and Kumar, 1998): shrink the graph,
 * cut the smallest version, and refine the cut on the way back. The largest levels cost most and decide
 * least, so several tries compete below them and only the best is carried through.
 */

import type { PartitionInput } from '@/engine/algorithms/partition/streaming';
import { Random } from '@/engine/core/random';
import { nodeCountOf } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';
import { coarsen } from './coarsen';
import { finestLevel, hasHubs } from './level';
import { Partitioner } from './partitioner';
import { isBetter } from './split';

/** The tries start from a graph this many times smaller, unless that leaves too few nodes. */
const SHARED_SHRINKAGE = 6;
const FEWEST_NODES = 1000;
const FEWEST_NODES_PER_PART = 40;
const TRIES = 4;

interface MultilevelInput extends PartitionInput {
  /** Without them, every node weighs 1. They must not all be 0. */
  nodeWeights?: Float64Array;
  /** From `roomForTries`. */
  tries: { partOf: Int32Array; overloadAndCut: Float64Array }[];
}

export const roomForTries = (nodeCount: number): MultilevelInput['tries'] =>
  Array.from({ length: TRIES }, () => ({ partOf: sharedInt32(nodeCount), overloadAndCut: sharedFloat64(2) }));

/** The same on every thread that takes part. */
function prepare({ graph, nodeWeights, parts, capacity, seed }: MultilevelInput, onStep: () => void) {
  const finest = finestLevel(graph, nodeWeights);
  const wantedNodes = Math.max(
    nodeCountOf(graph) / SHARED_SHRINKAGE,
    FEWEST_NODES_PER_PART * parts,
    FEWEST_NODES,
  );
  const random = new Random(seed);
  const hierarchy = coarsen(finest, wantedNodes, hasHubs(finest) ? random : undefined);
  const partitioner = new Partitioner({ finest, parts, capacity, onStep });
  return { hierarchy, partitioner, firstSeed: random.bits() };
}

function bestTry(tries: MultilevelInput['tries']): Int32Array {
  const scored = tries.map(({ partOf, overloadAndCut: [overload, cut] }) => ({ partOf, overload, cut }));
  return scored.reduce((best, other) => (isBetter(other, best) ? other : best)).partOf;
}

export const multilevel = defineKernel('multilevel partition', (input: MultilevelInput, team) => {
  const { tries } = input;
  const partOf = sharedInt32(team.rank === 0 ? nodeCountOf(input.graph) : 0);
  let stage = 0;
  const onStep = () => team.progress(stage / (tries.length + 1));
  let work: ReturnType<typeof prepare> | undefined;
  team.share(tries.length, (index) => {
    stage = index;
    work ??= prepare(input, onStep);
    const random = new Random(work.firstSeed + index);
    const attempt = work.partitioner.attempt(work.hierarchy.coarsest, random, { shuffle: index > 0 });
    tries[index].partOf.set(attempt.partOf);
    tries[index].overloadAndCut.set([attempt.overload, attempt.cut]);
  });
  if (team.rank !== 0) return partOf;
  stage = tries.length;
  const { hierarchy, partitioner } = work ?? prepare(input, onStep);
  const best = Int32Array.from(bestTry(tries).subarray(0, nodeCountOf(hierarchy.coarsest)));
  partOf.set(partitioner.finish(hierarchy, best));
  return partOf;
});

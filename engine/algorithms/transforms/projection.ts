/**
 * The one-mode projection: kept nodes are joined by the number of other nodes that they share. Each kept
 * node walks two steps and counts where it lands (Gustavson's sparse product), once to size the result
 * and once to fill it.
 */
import type { Csr, EdgeList } from '@/engine/graph/csr';
import { degreesOf } from '@/engine/graph/degrees';
import { defineKernel, type Team } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';

interface ProjectionInput {
  /** N(v), sorted. */
  neighbors: Csr;
  /** The kept nodes, in order. */
  nodeRows: Int32Array;
  /** With more edges than this, there is no result. */
  limit: number;
}

const NODES_PER_REPORT = 256;

/** The rows of the other side, cut down to the kept nodes under their new numbers. Kept rows are empty. */
function keptMembers({ offsets, targets }: Csr, nodeRows: Int32Array): Csr {
  const numbers = new Int32Array(offsets.length - 1).fill(-1);
  for (let kept = 0; kept < nodeRows.length; kept++) numbers[nodeRows[kept]] = kept;
  const members = { offsets: new Int32Array(offsets.length), targets: new Int32Array(targets.length / 2) };
  for (let node = 0, count = 0; node < numbers.length; node++) {
    for (let arc = offsets[node]; numbers[node] < 0 && arc < offsets[node + 1]; arc++) {
      if (numbers[targets[arc]] >= 0) members.targets[count++] = numbers[targets[arc]];
    }
    members.offsets[node + 1] = count;
  }
  return members;
}

/** Adds up `shared` for the later kept nodes two steps away, lists them in `met`, and gives their number. */
function meet(through: Int32Array, members: Csr, kept: number, shared: Int32Array, met: Int32Array): number {
  const { offsets, targets } = members;
  let count = 0;
  for (const middle of through) {
    for (let i = offsets[middle + 1] - 1; i >= offsets[middle] && targets[i] > kept; i--) {
      if (shared[targets[i]]++ === 0) met[count++] = targets[i];
    }
  }
  return count;
}

function project({ neighbors, nodeRows, limit }: ProjectionInput, team: Team) {
  const nodeCount = nodeRows.length;
  const members = keptMembers(neighbors, nodeRows);
  const largest = degreesOf(members).reduce((most, size) => Math.max(most, size), 0);
  if ((largest * (largest - 1)) / 2 > limit) return undefined;
  const shared = new Int32Array(nodeCount);
  const met = new Int32Array(nodeCount);

  function partnersOf(kept: number, pass: number): Int32Array {
    if (kept % NODES_PER_REPORT === 0) team.progress((pass + kept / nodeCount) / 2);
    const node = nodeRows[kept];
    const through = neighbors.targets.subarray(neighbors.offsets[node], neighbors.offsets[node + 1]);
    return met.subarray(0, meet(through, members, kept, shared, met));
  }

  let count = 0;
  for (let kept = 0; kept < nodeCount; kept++) {
    const partners = partnersOf(kept, 0);
    for (const other of partners) shared[other] = 0;
    count += partners.length;
    if (count > limit) return undefined;
  }
  const edges: EdgeList = {
    nodeCount,
    directed: false,
    sources: sharedInt32(count),
    targets: sharedInt32(count),
  };
  const weights = sharedFloat64(count);
  for (let kept = 0, edge = 0; kept < nodeCount; kept++) {
    for (const other of partnersOf(kept, 1).sort()) {
      edges.sources[edge] = kept;
      edges.targets[edge] = other;
      weights[edge++] = shared[other];
      shared[other] = 0;
    }
  }
  return { edges, weights };
}

export const projection = defineKernel('projection', project);

import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';

/** A graph's shape. Nodes are 0 … nodeCount − 1, and edge e runs from sources[e] to targets[e]. */
export interface EdgeList {
  nodeCount: number;
  directed: boolean;
  sources: Int32Array;
  targets: Int32Array;
}

/** Compressed sparse rows: node v's arcs lead to targets[offsets[v] … offsets[v + 1] − 1]. */
export interface Csr {
  offsets: Int32Array;
  targets: Int32Array;
}

/** Without `weights`, every arc counts 1. */
export interface WeightedCsr extends Csr {
  weights?: Float64Array;
}

/** `both` gives each edge an arc at either end, so a loop appears twice. */
export type Direction = 'out' | 'in' | 'both';

export const nodeCountOf = (csr: Csr): number => csr.offsets.length - 1;

function countEnds(ends: Int32Array, offsets: Int32Array): void {
  for (let edge = 0; edge < ends.length; edge++) offsets[ends[edge] + 1]++;
}

/** Turns counts, stored one place to the right, into offsets. */
export function accumulate(offsets: Int32Array): void {
  for (let i = 1; i < offsets.length; i++) offsets[i] += offsets[i - 1];
}

// Apart from the same loop over integers in arc-sort.ts: one loop that saw both kinds of array would be slower on each.
function scatterWeights(ends: Int32Array, values: Float64Array, next: Int32Array, into: Float64Array): void {
  for (let edge = 0; edge < ends.length; edge++) into[next[ends[edge]]++] = values[edge];
}

/** A value per edge, rearranged to line up with the arcs of `buildArcs`. */
export function alongArcs(
  edges: EdgeList,
  direction: Direction,
  arcs: Csr,
  values: Float64Array,
): Float64Array {
  const arranged = sharedFloat64(arcs.targets.length);
  const next = new Int32Array(arcs.offsets);
  if (direction !== 'in') scatterWeights(edges.sources, values, next, arranged);
  if (direction !== 'out') scatterWeights(edges.targets, values, next, arranged);
  return arranged;
}

function countDistinct({ offsets, targets }: Csr, counts: Int32Array): void {
  const lastSeenFrom = new Int32Array(offsets.length - 1).fill(-1);
  for (let node = 0; node < lastSeenFrom.length; node++) {
    lastSeenFrom[node] = node;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      if (lastSeenFrom[other] === node) continue;
      lastSeenFrom[other] = node;
      counts[other + 1]++;
    }
  }
}

/**
 * Reverses the arcs, dropping loops and repeats. Rows come out sorted because tails are visited in
 * order, which is cheaper than sorting each row.
 */
export function distinctTranspose(arcs: Csr): Csr {
  const nodeCount = nodeCountOf(arcs);
  const offsets = sharedInt32(nodeCount + 1);
  countDistinct(arcs, offsets);
  accumulate(offsets);
  const tails = sharedInt32(offsets[nodeCount]);
  const next = new Int32Array(offsets);
  const lastSeenFrom = new Int32Array(nodeCount).fill(-1);
  for (let node = 0; node < nodeCount; node++) {
    lastSeenFrom[node] = node;
    for (let arc = arcs.offsets[node], end = arcs.offsets[node + 1]; arc < end; arc++) {
      const other = arcs.targets[arc];
      if (lastSeenFrom[other] === node) continue;
      lastSeenFrom[other] = node;
      tails[next[other]++] = node;
    }
  }
  return { offsets, targets: tails };
}

/** Swaps rows and columns, where the two need not be the same things. Rows come out sorted. */
export function transpose(rows: Csr, columnCount: number): Csr {
  const rowCount = nodeCountOf(rows);
  const offsets = sharedInt32(columnCount + 1);
  countEnds(rows.targets.subarray(0, rows.offsets[rowCount]), offsets);
  accumulate(offsets);
  const targets = sharedInt32(offsets[columnCount]);
  const next = new Int32Array(offsets);
  for (let row = 0; row < rowCount; row++) {
    for (let i = rows.offsets[row]; i < rows.offsets[row + 1]; i++) targets[next[rows.targets[i]]++] = row;
  }
  return { offsets, targets };
}

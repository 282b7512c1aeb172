import { contract } from '@/engine/algorithms/contract';
import { sum } from '@/engine/algorithms/sums';
import { numbersBelow } from '@/engine/core/numbers';
import { nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';

/** A graph without loops. Arc weights are whole and positive, so that gains add up without rounding. */
export interface Level extends Required<WeightedCsr> {
  /** What each node weighs. */
  sizes: Float64Array;
}

export const levelOf = (
  { offsets, targets, weights }: Required<WeightedCsr>,
  sizes: Float64Array,
): Level => ({
  offsets,
  targets,
  weights,
  sizes,
});

const WHOLE_TOTAL = 2 ** 48;

function makeWhole(weights: Float64Array): void {
  const total = sum(weights);
  if (total <= WHOLE_TOTAL && weights.every(Number.isInteger)) return;
  for (let arc = 0; arc < weights.length; arc++) {
    weights[arc] = Math.round((weights[arc] / total) * WHOLE_TOTAL) || 1;
  }
}

/** Merges parallel arcs, and drops loops and arcs that weigh nothing. */
export function finestLevel(graph: WeightedCsr, sizes: Float64Array | undefined): Level {
  const count = nodeCountOf(graph);
  const merged = contract(graph, { of: numbersBelow(count), count });
  if (graph.weights) makeWhole(merged.weights);
  return levelOf(merged, sizes ?? new Float64Array(count).fill(1));
}

/** The graph among the nodes of one part, and those nodes. */
export function insidePart(level: Level, partOf: Int32Array, part: number) {
  const placeOf = new Int32Array(partOf.length);
  let count = 0;
  let mostArcs = 0;
  for (let node = 0; node < partOf.length; node++) {
    if (partOf[node] !== part) continue;
    placeOf[node] = count++;
    mostArcs += level.offsets[node + 1] - level.offsets[node];
  }
  const nodes = new Int32Array(count);
  const sizes = new Float64Array(count);
  const offsets = new Int32Array(count + 1);
  const targets = new Int32Array(mostArcs);
  const weights = new Float64Array(mostArcs);
  let arcs = 0;
  for (let node = 0; node < partOf.length; node++) {
    if (partOf[node] !== part) continue;
    for (let arc = level.offsets[node]; arc < level.offsets[node + 1]; arc++) {
      if (partOf[level.targets[arc]] !== part) continue;
      targets[arcs] = placeOf[level.targets[arc]];
      weights[arcs++] = level.weights[arc];
    }
    nodes[placeOf[node]] = node;
    sizes[placeOf[node]] = level.sizes[node];
    offsets[placeOf[node] + 1] = arcs;
  }
  return { nodes, level: levelOf({ offsets, targets, weights }, sizes) };
}

/** The last node that a breadth-first search reaches. */
export function farthestFrom({ offsets, targets, sizes }: Level, start: number): number {
  const isReached = new Uint8Array(sizes.length);
  const queue = [start];
  isReached[start] = 1;
  for (const node of queue) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (!isReached[targets[arc]]) queue.push(targets[arc]);
      isReached[targets[arc]] = 1;
    }
  }
  return queue[queue.length - 1];
}

/** Whether some node has more than twice the average number of arcs. */
export function hasHubs({ offsets, targets, sizes }: Level): boolean {
  const most = (2 * targets.length) / sizes.length;
  for (let node = 0; node < sizes.length; node++) if (offsets[node + 1] - offsets[node] > most) return true;
  return false;
}

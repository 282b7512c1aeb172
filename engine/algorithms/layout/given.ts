/**
 * A file's own positions, fitted to the frame with their proportions kept. Nodes that have none are
 * placed breadth first, each beside the mean of its neighbours that are already placed.
 */
import { Random } from '@/engine/core/random';
import type { Csr } from '@/engine/graph/csr';
import { type Positions, positionsOf } from './force';
import { boxAround, centre, type Points, scaleToFrame } from './points';

/** In pixels: how far a node without a position may land from its neighbours. */
const NEAR = 24;

/** Both coordinates are NaN where either is missing or infinite. */
function wholePoints({ x, y }: Points): Points {
  const keep = (value: number, node: number) => (Number.isFinite(x[node] + y[node]) ? value : Number.NaN);
  return { x: x.map(keep), y: y.map(keep) };
}

export function countDistinct({ x, y }: Points): number {
  // An irrational slope gives the points of a grid different keys.
  const keys = x.map((value, node) => value + Math.PI * y[node]).filter(Number.isFinite);
  return keys.sort().reduce((count, key, index) => count + (key === keys[index - 1] ? 0 : 1), 0);
}

/** In the very middle of the neighbours that have a position, for the nodes that have none and two of those. */
function placeBetween(points: Points, { offsets, targets }: Csr): void {
  const [x, y] = [points.x.slice(), points.y.slice()];
  for (let node = 0; node < x.length; node++) {
    if (!Number.isNaN(x[node])) continue;
    const placed = targets
      .subarray(offsets[node], offsets[node + 1])
      .filter((other) => !Number.isNaN(x[other]));
    if (placed.length < 2) continue;
    points.x[node] = placed.reduce((sum, other) => sum + x[other], 0) / placed.length;
    points.y[node] = placed.reduce((sum, other) => sum + y[other], 0) / placed.length;
  }
}

function placeBesideNeighbours(node: number, { x, y }: Points, { offsets, targets }: Csr, random: Random) {
  let across = 0;
  let up = 0;
  let count = 0;
  for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
    if (Number.isNaN(x[targets[arc]])) continue;
    across += x[targets[arc]];
    up += y[targets[arc]];
    count++;
  }
  x[node] = across / count + NEAR * (2 * random.fraction() - 1);
  y[node] = up / count + NEAR * (2 * random.fraction() - 1);
}

/** Gives a position to each node whose `x` is NaN. `graph` has arcs in both directions. */
export function placeTheRest(points: Points, graph: Csr, random: Random): void {
  const { x, y } = points;
  const { left, bottom, width } = x.some(Number.isFinite)
    ? boxAround(points)
    : { left: 0, bottom: 0, width: 0 };
  const queue = new Int32Array(x.length);
  let head = 0;
  let tail = 0;
  for (let node = 0; node < x.length; node++) if (!Number.isNaN(x[node])) queue[tail++] = node;
  for (let stray = 0; stray < x.length; stray++) {
    for (; head < tail; head++) {
      for (let arc = graph.offsets[queue[head]]; arc < graph.offsets[queue[head] + 1]; arc++) {
        if (!Number.isNaN(x[graph.targets[arc]])) continue;
        placeBesideNeighbours(graph.targets[arc], points, graph, random);
        queue[tail++] = graph.targets[arc];
      }
    }
    if (!Number.isNaN(x[stray])) continue;
    // A component with no position at all goes below the picture.
    x[stray] = left + Math.max(width, 4 * NEAR) * random.fraction();
    y[stray] = bottom - NEAR * (1 + random.fraction());
    queue[tail++] = stray;
  }
}

/** `given` must hold at least two distinct points, and `graph` arcs in both directions. */
export function givenLayout(given: Points, graph: Csr, seed: number): Positions {
  const points = wholePoints(given);
  centre(points, scaleToFrame(boxAround(points)));
  placeTheRest(points, graph, new Random(seed));
  return positionsOf(points);
}

/** For positions that only some kinds of node have, and those that they had before, on one scale. */
export function followedLayout(given: Points, earlier: Points | undefined, graph: Csr) {
  const count = given.x.length;
  const joined = (axis: keyof Points) => Float64Array.from([...given[axis], ...(earlier?.[axis] ?? [])]);
  const both = wholePoints({ x: joined('x'), y: joined('y') });
  centre(both, scaleToFrame(boxAround(both)));
  const now = { x: both.x.slice(0, count), y: both.y.slice(0, count) };
  const before = earlier && { x: both.x.slice(count), y: both.y.slice(count) };
  placeBetween(now, graph);
  placeTheRest(now, graph, new Random(1));
  if (before) placeBetween(before, graph);
  return { now, before };
}

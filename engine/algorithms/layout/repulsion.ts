/**
 * The push of every node on every other, mass × mass ÷ distance, with each far cell of a quadtree
 * taken as one body (Barnes and Hut, 1986). Cells lie in preorder, so a walk needs no stack.
 */

import { numbersBelow } from '@/engine/core/numbers';
import { boxAround, type Points } from './points';

const LEAF_SIZE = 6;
/** Nodes on the same spot can never be parted by splitting. */
const MAX_DEPTH = 24;
/** Added to each squared distance, so that a near miss is no explosion. */
const SOFTENING = 0.01;

// A cell's fields in `bodies`, and in `links`.
const X = 0;
const Y = 1;
const MASS = 2;
const REACH = 3;
const START = 0;
const END = 1;
const NEXT = 2;
const STRIDE = 4;

/** Moves the nodes below `middle` to the front of the range, and says where the rest begin. */
function split(order: Int32Array, start: number, end: number, values: Float64Array, middle: number): number {
  let boundary = start;
  for (let i = start; i < end; i++) {
    const node = order[i];
    if (values[node] >= middle) continue;
    order[i] = order[boundary];
    order[boundary++] = node;
  }
  return boundary;
}

export class Repulsion {
  private readonly order: Int32Array;
  private readonly bodies: Float64Array;
  private readonly links: Int32Array;
  private cellCount = 0;

  /** A cell counts as one body from `opening` times its side away. */
  constructor(
    private readonly points: Points,
    private readonly masses: Float64Array,
    private readonly opening: number,
  ) {
    this.order = numbersBelow(masses.length);
    this.bodies = new Float64Array(2 * STRIDE * masses.length);
    this.links = new Int32Array(2 * STRIDE * masses.length);
  }

  /** Overwrites `forces`. */
  measure(forces: Points): void {
    const { left, bottom, width, height } = boxAround(this.points);
    this.cellCount = 0;
    this.addCell(0, this.order.length, left, bottom, Math.max(width, height), 0);
    for (let i = 0; i < this.order.length; i++) this.push(i, forces);
  }

  private addCell(
    start: number,
    end: number,
    left: number,
    bottom: number,
    side: number,
    depth: number,
  ): void {
    if (start === end) return;
    const { order, links, points } = this;
    const at = STRIDE * this.cellCount++;
    if (end - start > LEAF_SIZE && depth < MAX_DEPTH) {
      const half = side / 2;
      const upper = split(order, start, end, points.y, bottom + half);
      const lowerRight = split(order, start, upper, points.x, left + half);
      const upperRight = split(order, upper, end, points.x, left + half);
      const most = Math.max(lowerRight - start, upper - lowerRight, upperRight - upper, end - upperRight);
      // A cell with one child gives way to it, which keeps the tree under two cells a node.
      if (most === end - start) this.cellCount--;
      this.addCell(start, lowerRight, left, bottom, half, depth + 1);
      this.addCell(lowerRight, upper, left + half, bottom, half, depth + 1);
      this.addCell(upper, upperRight, left, bottom + half, half, depth + 1);
      this.addCell(upperRight, end, left + half, bottom + half, half, depth + 1);
      if (most === end - start) return;
    }
    links[at + START] = start;
    links[at + END] = end;
    links[at + NEXT] = STRIDE * this.cellCount;
    this.weigh(at, side * this.opening);
  }

  private weigh(at: number, reach: number): void {
    const { order, bodies, links, masses, points } = this;
    let mass = 0;
    let x = 0;
    let y = 0;
    for (let i = links[at + START], end = links[at + END]; i < end; i++) {
      const node = order[i];
      mass += masses[node];
      x += masses[node] * points.x[node];
      y += masses[node] * points.y[node];
    }
    bodies[at + X] = x / mass;
    bodies[at + Y] = y / mass;
    bodies[at + MASS] = mass;
    bodies[at + REACH] = reach * reach;
  }

  private push(place: number, forces: Points): void {
    const { order, bodies, links, masses } = this;
    const { x, y } = this.points;
    const node = order[place];
    const ownX = x[node];
    const ownY = y[node];
    let forceX = 0;
    let forceY = 0;
    for (let at = 0, last = STRIDE * this.cellCount; at < last; ) {
      const dx = ownX - bodies[at + X];
      const dy = ownY - bodies[at + Y];
      const squared = dx * dx + dy * dy + SOFTENING;
      const next = links[at + NEXT];
      if (squared > bodies[at + REACH] && (place < links[at + START] || place >= links[at + END])) {
        const strength = bodies[at + MASS] / squared;
        forceX += dx * strength;
        forceY += dy * strength;
        at = next;
        continue;
      }
      if (next === at + STRIDE) {
        for (let i = links[at + START], end = links[at + END]; i < end; i++) {
          const other = order[i];
          const apartX = ownX - x[other];
          const apartY = ownY - y[other];
          const strength = masses[other] / (apartX * apartX + apartY * apartY + SOFTENING);
          forceX += apartX * strength;
          forceY += apartY * strength;
        }
      }
      at += STRIDE;
    }
    forces.x[node] = forceX * masses[node];
    forces.y[node] = forceY * masses[node];
  }
}

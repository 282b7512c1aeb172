/**
 * Hops from a source, level by level. When a level holds much of the graph, it is cheaper for each
 * unreached node to look for a parent in it, and stop at the first (Beamer, Asanović and Patterson,
 * 2012. Direction-optimizing breadth-first search. SC12).
 */
import { type Csr, nodeCountOf } from '@/engine/graph/csr';

export const UNREACHED = -1;
/** A level is searched from below when it has this share of the work left, so the whole stays linear. */
const BOTTOM_UP_SHARE = 1 / 14;

function stepDown(arcs: Csr, hops: Int32Array, order: Int32Array, from: number, to: number): number {
  const { offsets, targets } = arcs;
  const next = hops[order[from]] + 1;
  let reached = to;
  for (let place = from; place < to; place++) {
    const node = order[place];
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      if (hops[other] !== UNREACHED) continue;
      hops[other] = next;
      order[reached++] = other;
    }
  }
  return reached;
}

function stepUp(reverse: Csr, hops: Int32Array, order: Int32Array, from: number, to: number): number {
  const { offsets, targets } = reverse;
  const level = hops[order[from]];
  let reached = to;
  for (let node = 0; node < hops.length; node++) {
    if (hops[node] !== UNREACHED) continue;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      if (hops[targets[arc]] !== level) continue;
      hops[node] = level + 1;
      order[reached++] = node;
      break;
    }
  }
  return reached;
}

function countArcs(offsets: Int32Array, order: Int32Array, from: number, to: number): number {
  let count = 0;
  for (let place = from; place < to; place++) count += offsets[order[place] + 1] - offsets[order[place]];
  return count;
}

/** Can be run again and again without allocating. A run costs only as much as it reaches. */
export class BreadthFirst {
  /** Hops from the last source, or `UNREACHED`. */
  readonly distances: Int32Array;
  /** Its first `reached` places hold the nodes reached, nearest first. */
  readonly order: Int32Array;
  reached = 0;

  /** Without `reverse`, the same arcs by their heads, every level is searched from above. */
  constructor(
    private readonly arcs: Csr,
    private readonly reverse?: Csr,
  ) {
    this.distances = new Int32Array(nodeCountOf(arcs)).fill(UNREACHED);
    this.order = new Int32Array(nodeCountOf(arcs));
  }

  run(source: number): this {
    const { arcs, reverse, distances, order } = this;
    for (let place = 0; place < this.reached; place++) distances[order[place]] = UNREACHED;
    distances[source] = 0;
    order[0] = source;
    let workLeft = arcs.targets.length + order.length;
    let reached = 1;
    for (let from = 0; from < reached; ) {
      const to = reached;
      const work = reverse ? countArcs(arcs.offsets, order, from, to) : 0;
      workLeft -= work;
      reached =
        reverse && work > BOTTOM_UP_SHARE * workLeft
          ? stepUp(reverse, distances, order, from, to)
          : stepDown(arcs, distances, order, from, to);
      from = to;
    }
    this.reached = reached;
    return this;
  }
}

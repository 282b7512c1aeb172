/**
 * The shortest route between two nodes, by searching from both ends until the searches meet. Two small
 * balls hold far fewer nodes than one large one (Pohl, 1971. Bi-directional search. Machine
 * Intelligence 6).
 */
import { Heap } from '@/engine/algorithms/heap';
import { nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';

/** A graph's arcs by their tails and by their heads. On an undirected graph the two are one. */
export interface BothWays {
  forward: WeightedCsr;
  backward: WeightedCsr;
}

const NONE = -1;
const FAR = Number.POSITIVE_INFINITY;

/** What the search from one end has seen. */
class Ball {
  readonly distances: Float64Array;
  readonly parents: Int32Array;
  /** Also the queue when counting hops, of which `done` have been expanded. */
  readonly seen: Int32Array;
  readonly heap?: Heap;
  size = 0;
  done = 0;
  /** The cost of expanding all that it has seen. */
  work = 0;

  constructor(readonly arcs: WeightedCsr) {
    const nodeCount = nodeCountOf(arcs);
    this.distances = new Float64Array(nodeCount).fill(FAR);
    this.parents = new Int32Array(nodeCount);
    this.seen = new Int32Array(nodeCount);
    if (arcs.weights) this.heap = new Heap(nodeCount);
  }

  /** The distance of the nearest node that is still to be expanded. */
  get radius(): number {
    if (this.heap) return this.heap.size > 0 ? this.heap.topKey : FAR;
    return this.done < this.size ? this.distances[this.seen[this.done]] : FAR;
  }

  restart(center: number): void {
    for (let place = 0; place < this.size; place++) this.distances[this.seen[place]] = FAR;
    this.heap?.clear();
    this.size = 0;
    this.done = 0;
    this.work = 0;
    this.reach(center, NONE, 0);
  }

  reach(node: number, parent: number, distance: number): void {
    if (this.distances[node] === FAR) {
      this.seen[this.size++] = node;
      this.work += 1 + this.arcs.offsets[node + 1] - this.arcs.offsets[node];
    }
    this.distances[node] = distance;
    this.parents[node] = parent;
    this.heap?.set(node, distance);
  }

  takeNearest(): number {
    return this.heap ? this.heap.pop() : this.seen[this.done++];
  }

  wayBackFrom(start: number): number[] {
    const nodes = [];
    for (let node = start; node !== NONE; node = this.parents[node]) nodes.push(node);
    return nodes;
  }
}

/** Answers query after query without allocating. Each costs only as much as it visits. */
export class BidirectionalSearch {
  /** Nodes that a route may not enter. */
  readonly closed: Uint8Array;
  /** Nodes that a route may not go to straight from its source. */
  readonly notFirst: Uint8Array;
  private readonly fromSource: Ball;
  private readonly fromTarget: Ball;
  private source = NONE;
  private meeting = NONE;
  private best = FAR;

  constructor({ forward, backward }: BothWays) {
    this.fromSource = new Ball(forward);
    this.fromTarget = new Ball(backward);
    this.closed = new Uint8Array(nodeCountOf(forward));
    this.notFirst = new Uint8Array(nodeCountOf(forward));
  }

  /** The length of the shortest route, or infinity when none is shorter than `limit`. */
  distance(source: number, target: number, limit = FAR): number {
    const { fromSource, fromTarget } = this;
    fromSource.restart(source);
    fromTarget.restart(target);
    this.source = source;
    this.meeting = source === target ? source : NONE;
    this.best = source === target ? 0 : limit;
    // When counting hops, a route that is still unseen has at least one edge between the two balls.
    const gap = fromSource.heap ? 0 : 1;
    while (fromSource.radius + fromTarget.radius + gap < this.best) {
      // Even shares of the work, so that an end that is walled in is found out at once.
      if (fromSource.work <= fromTarget.work) this.grow(fromSource, fromTarget);
      else this.grow(fromTarget, fromSource);
    }
    return this.meeting === NONE ? FAR : this.best;
  }

  /** The nodes of the route that `distance` has just found. */
  route(): number[] {
    const firstPart = this.fromSource.wayBackFrom(this.meeting).reverse();
    return firstPart.concat(this.fromTarget.wayBackFrom(this.meeting).slice(1));
  }

  /** Expands the nodes on the ball's rim: a whole level of hops, or else the nearest node. */
  private grow(ball: Ball, opposite: Ball): void {
    const { radius } = ball;
    if (ball.heap) {
      this.expand(ball, opposite);
      return;
    }
    // Level by level, the first meeting is on a shortest route.
    while (ball.radius === radius && this.meeting === NONE) this.expand(ball, opposite);
  }

  private expand(ball: Ball, opposite: Ball): void {
    const { closed, notFirst, source } = this;
    const { offsets, targets, weights } = ball.arcs;
    const node = ball.takeNearest();
    const distance = ball.distances[node];
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      const through = distance + (weights ? weights[arc] : 1);
      if (through >= ball.distances[other] || closed[other]) continue;
      if ((node === source && notFirst[other]) || (other === source && notFirst[node])) continue;
      ball.reach(other, node, through);
      if (through + opposite.distances[other] >= this.best) continue;
      this.best = through + opposite.distances[other];
      this.meeting = other;
    }
  }
}

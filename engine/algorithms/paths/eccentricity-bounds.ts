/**
 * What a few searches tell of every node's eccentricity e. Nodes u and v that reach each other reach
 * the same nodes, so e(v) − d(v, u) ≤ e(u) ≤ d(u, v) + e(v) (Takes and Kosters, 2013. Computing the
 * eccentricity distribution of large graphs. Algorithms 6). Between strong components, upper bounds
 * pass against the arcs (Borassi and others, 2015. Fast diameter and radius BFS-based computation in
 * (weakly connected) real-world graphs. Theoretical Computer Science 586).
 */
import { nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { BothWays } from './bidirectional';
import { type Search, searchOver } from './search';

export class EccentricityBounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The greatest distance seen, and the node that it starts from. */
  longest = 0;
  outermost = 0;
  private readonly arcs: WeightedCsr;
  private readonly outward: Search;
  /** Absent on an undirected graph. */
  private readonly inward?: Search;

  constructor(
    { forward, backward }: BothWays,
    private readonly componentOf: Int32Array,
    directed: boolean,
  ) {
    this.arcs = forward;
    this.lower = new Float64Array(nodeCountOf(forward));
    this.upper = sharedFloat64(nodeCountOf(forward)).fill(Number.POSITIVE_INFINITY);
    this.outward = searchOver(forward, backward);
    if (directed) this.inward = searchOver(backward, forward);
  }

  settle(node: number, eccentricity: number): void {
    this.raise(node, eccentricity);
    this.lower[node] = eccentricity;
    this.upper[node] = eccentricity;
  }

  /** Settles the pivot, and tightens the bounds of the others. */
  searchFrom(pivot: number): void {
    const { lower, upper, componentOf, outward } = this;
    outward.run(pivot);
    const farthest = outward.order[outward.reached - 1];
    const eccentricity = outward.distances[farthest];
    this.settle(pivot, eccentricity);
    const { order, reached, distances } = this.inward?.run(pivot) ?? outward;
    for (let place = 0; place < reached; place++) {
      const node = order[place];
      this.raise(node, distances[node]);
      if (componentOf[node] !== componentOf[pivot]) continue;
      lower[node] = Math.max(lower[node], eccentricity - outward.distances[node]);
      upper[node] = Math.min(upper[node], eccentricity + distances[node]);
    }
    // What is far from one node tends to be far from all that reach it.
    if (this.inward) this.raiseAll(this.inward.run(farthest));
  }

  /** Bounds each strong component by those that it leads to, which come before it in `members`. */
  passUpstream(members: Int32Array): void {
    const { componentOf } = this;
    for (let from = 0, to = 0; from < members.length; from = to) {
      while (to < members.length && componentOf[members[to]] === componentOf[members[from]]) to++;
      const bound = this.boundOfComponent(members, from, to);
      for (let place = from; place < to; place++) {
        this.upper[members[place]] = Math.min(this.upper[members[place]], bound);
      }
    }
  }

  /** At worst a path passes every node of the component, and then leaves it by the worst exit. */
  private boundOfComponent(members: Int32Array, from: number, to: number): number {
    const { upper, componentOf } = this;
    const { offsets, targets, weights } = this.arcs;
    let longestInside = 0;
    let worstExit = 0;
    for (let place = from; place < to; place++) {
      const node = members[place];
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const length = weights ? weights[arc] : 1;
        if (componentOf[targets[arc]] === componentOf[node]) longestInside = Math.max(longestInside, length);
        else worstExit = Math.max(worstExit, length + upper[targets[arc]]);
      }
    }
    return (to - from - 1) * longestInside + worstExit;
  }

  private raiseAll({ order, reached, distances }: Search): void {
    for (let place = 0; place < reached; place++) this.raise(order[place], distances[order[place]]);
  }

  private raise(node: number, distance: number): void {
    if (distance > this.lower[node]) this.lower[node] = distance;
    if (distance <= this.longest) return;
    this.longest = distance;
    this.outermost = node;
  }
}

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
import { type HubDistances, measureHubs } from './component-hubs';
import { type Search, searchOver } from './search';

export class EccentricityBounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The greatest distance seen, and the node that it starts from. */
  longest = 0;
  outermost = 0;
  private readonly arcs: WeightedCsr;
  private readonly outward: Search;
  /** These two are absent on an undirected graph. */
  private readonly inward?: Search;
  private readonly hubs?: HubDistances;

  constructor(
    { forward, backward }: BothWays,
    private readonly componentOf: Int32Array,
    directed: boolean,
  ) {
    this.arcs = forward;
    this.lower = new Float64Array(nodeCountOf(forward));
    this.upper = sharedFloat64(nodeCountOf(forward)).fill(Number.POSITIVE_INFINITY);
    this.outward = searchOver(forward, backward);
    if (!directed) return;
    this.inward = searchOver(backward, forward);
    this.hubs = measureHubs({ forward, backward }, componentOf);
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
    const { componentOf, hubs } = this;
    if (!hubs) return;
    for (let from = 0, to = 0; from < members.length; from = to) {
      while (to < members.length && componentOf[members[to]] === componentOf[members[from]]) to++;
      this.boundComponent(members, from, to, hubs);
    }
  }

  /** A shortest path is no longer than one by way of the hub, or one through every node of the component. */
  private boundComponent(
    members: Int32Array,
    from: number,
    to: number,
    { toHub, fromHub }: HubDistances,
  ): void {
    const { upper, componentOf } = this;
    const { offsets, targets, weights } = this.arcs;
    let longestInside = 0;
    let worstExit = 0;
    let hubBound = 0;
    for (let place = from; place < to; place++) {
      const node = members[place];
      let exit = 0;
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const length = weights ? weights[arc] : 1;
        if (componentOf[targets[arc]] === componentOf[node]) longestInside = Math.max(longestInside, length);
        else exit = Math.max(exit, length + upper[targets[arc]]);
      }
      worstExit = Math.max(worstExit, exit);
      hubBound = Math.max(hubBound, fromHub[node] + exit);
    }
    const throughAll = (to - from - 1) * longestInside + worstExit;
    for (let place = from; place < to; place++) {
      const node = members[place];
      upper[node] = Math.min(upper[node], toHub[node] + hubBound, throughAll);
    }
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

/**
 * Breadth-first search to 32 nodes at once, a bit for each, so that searches which arrive together
 * share the work (Then et al., 2014. The more the merrier: efficient multi-source graph traversal.
 * VLDB). It runs against the arcs, so that each node counts bits to learn of distances from itself.
 * A level costs only as much as its frontier, however many levels there are.
 */
import { BALL_SIZE, type SearchGraph } from './search-graph';

/** By node, over the other nodes that it reaches: their number, Σ d and Σ 1/d. */
export interface DistanceSums {
  reached: Float64Array;
  distances: Float64Array;
  inverses: Float64Array;
}

/** Once the frontier has this share of the arcs, a sweep of them all without branches is faster. */
const SWEEP_SHARE = 1 / 4;

function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export class MultiSource {
  /** By node: the searches that have reached it, and those that did so at the last level. */
  private readonly seen: Int32Array;
  private readonly latest: Int32Array;
  /** By node: the searches that reach it at the level under way. */
  private readonly arriving: Int32Array;
  private frontier: Int32Array;
  private next: Int32Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;

  constructor(
    private readonly graph: SearchGraph,
    private readonly sums: DistanceSums,
  ) {
    const byNode = () => new Int32Array(graph.nodes.length);
    this.seen = byNode();
    this.latest = byNode();
    this.arriving = byNode();
    this.frontier = byNode();
    this.next = byNode();
    this.touched = byNode();
  }

  /** Adds every node's distances to the nodes of one ball. */
  run(ball: number): void {
    const { seen, arriving, touched, graph } = this;
    const first = ball * BALL_SIZE;
    let size = Math.min(BALL_SIZE, seen.length - first);
    for (let bit = 0; bit < size; bit++) {
      arriving[first + bit] = 1 << bit;
      this.next[bit] = first + bit;
    }
    for (let level = 0; size > 0; level++) {
      const work = this.settle(size, level);
      size = work > SWEEP_SHARE * (graph.arcs.length + seen.length) ? this.sweep() : this.spread(size);
    }
    while (this.touchedCount > 0) seen[touched[--this.touchedCount]] = 0;
  }

  /** Makes the arrivals the frontier, and returns how many arcs lead on from it. */
  private settle(size: number, level: number): number {
    const { seen, latest, arriving, touched, next } = this;
    const { reached, distances, inverses } = this.sums;
    const { offsets } = this.graph.incoming;
    const inverse = 1 / level;
    let work = 0;
    for (let place = 0; place < size; place++) {
      const node = next[place];
      const bits = arriving[node];
      if (seen[node] === 0) touched[this.touchedCount++] = node;
      seen[node] |= bits;
      latest[node] = bits;
      arriving[node] = 0;
      work += offsets[node + 1] - offsets[node];
      if (level === 0) continue;
      const count = countBits(bits);
      reached[node] += count;
      distances[node] += count * level;
      inverses[node] += count * inverse;
    }
    this.next = this.frontier;
    this.frontier = next;
    return work;
  }

  private spread(size: number): number {
    const { seen, latest, arriving, frontier, next } = this;
    const { offsets, targets } = this.graph.incoming;
    let count = 0;
    for (let place = 0; place < size; place++) {
      const node = frontier[place];
      const bits = latest[node];
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const other = targets[arc];
        const fresh = bits & ~seen[other];
        if (fresh === 0) continue;
        if (arriving[other] === 0) next[count++] = other;
        arriving[other] |= fresh;
      }
    }
    return count;
  }

  private sweep(): number {
    const { seen, arriving, next } = this;
    const { offsets, targets } = this.graph.outgoing;
    let count = 0;
    for (let node = 0; node < seen.length; node++) {
      const missing = ~seen[node];
      if (missing === 0) continue;
      let bits = 0;
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) bits |= seen[targets[arc]];
      arriving[node] = bits & missing;
      if (arriving[node] !== 0) next[count++] = node;
    }
    return count;
  }
}

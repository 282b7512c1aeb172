/**
 * Lists the arcs that lie on a shortest path from a source, every arc into a node before any arc out
 * of it. One flat list replaces a list of predecessors per node, and counting paths along it needs no
 * test. Hops are searched from whichever side has fewer arcs (Beamer, Asanović and Patterson, 2012).
 */
import { Dijkstra } from '@/engine/algorithms/paths/dijkstra';
import { isShorter } from '@/engine/algorithms/paths/lengths';
import type { SearchGraph } from './search-graph';

/** Above every level. */
const UNREACHED = 2 ** 30 - 1;

/** 1 or 0, from the sign of the difference. */
const isBelow = (a: number, b: number) => (a - b) >>> 31;

export class ShortestArcs {
  /** Its first `reached` places hold the nodes reached, the source first. */
  readonly order: Int32Array;
  reached = 0;
  /** The first `count` places hold each arc's ends and number. */
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly arcs: Int32Array;
  count = 0;
  /** Hops from the source or, with lengths, the place in `order`. Every listed arc leads to a higher level. */
  private readonly levels: Int32Array;
  private readonly dijkstra?: Dijkstra;

  constructor(private readonly graph: SearchGraph) {
    const { outgoing, nodes, arcs } = graph;
    this.dijkstra = outgoing.weights && new Dijkstra(outgoing, outgoing.weights);
    this.order = this.dijkstra?.order ?? new Int32Array(nodes.length);
    this.levels = new Int32Array(nodes.length).fill(UNREACHED);
    this.tails = new Int32Array(arcs.length);
    this.heads = new Int32Array(arcs.length);
    this.arcs = new Int32Array(arcs.length);
  }

  run(source: number): void {
    const { levels, order, dijkstra } = this;
    const { weights } = this.graph.outgoing;
    for (let place = 0; place < this.reached; place++) levels[order[place]] = UNREACHED;
    this.count = 0;
    if (dijkstra && weights) this.listByLength(dijkstra.run(source), weights);
    else this.listByHops(source);
  }

  private listByLength({ distances, reached }: Dijkstra, lengths: Float64Array): void {
    const { order, levels } = this;
    const { offsets, targets } = this.graph.outgoing;
    this.reached = reached;
    for (let place = 0; place < reached; place++) {
      const tail = order[place];
      levels[tail] = place;
      for (let arc = offsets[tail], end = offsets[tail + 1]; arc < end; arc++) {
        const head = targets[arc];
        if (isShorter(distances[head], distances[tail] + lengths[arc])) continue;
        // An arc too short to change a distance would otherwise tie in both directions.
        if (levels[head] !== UNREACHED) continue;
        this.tails[this.count] = tail;
        this.heads[this.count] = head;
        this.arcs[this.count++] = arc;
      }
    }
  }

  private listByHops(source: number): void {
    const { order, levels } = this;
    const { outgoing, incoming } = this.graph;
    levels[source] = 0;
    order[0] = source;
    this.reached = 1;
    let workUp = incoming.targets.length + order.length;
    for (let from = 0, level = 0; from < this.reached; level++) {
      const to = this.reached;
      let workDown = 0;
      for (let place = from; place < to; place++) {
        const node = order[place];
        workDown += outgoing.offsets[node + 1] - outgoing.offsets[node];
        workUp -= incoming.offsets[node + 1] - incoming.offsets[node];
      }
      if (workUp < workDown) this.stepUp(level);
      else this.stepDown(level, from);
      from = to;
    }
  }

  // Both steps write every arc and keep only some, which is faster than a branch that cannot be predicted.
  private stepDown(level: number, from: number): void {
    const { order, levels, tails, heads, arcs } = this;
    const { offsets, targets } = this.graph.outgoing;
    let { reached, count } = this;
    for (let place = from, to = reached; place < to; place++) {
      const tail = order[place];
      for (let arc = offsets[tail], end = offsets[tail + 1]; arc < end; arc++) {
        const head = targets[arc];
        const found = levels[head];
        if (found === UNREACHED) {
          levels[head] = level + 1;
          order[reached++] = head;
        }
        tails[count] = tail;
        heads[count] = head;
        arcs[count] = arc;
        count += isBelow(level, found);
      }
    }
    this.reached = reached;
    this.count = count;
  }

  private stepUp(level: number): void {
    const { order, levels, tails, heads, arcs } = this;
    const { offsets, targets } = this.graph.incoming;
    const { twins } = this.graph;
    let { reached, count } = this;
    for (let head = 0; head < levels.length; head++) {
      if (levels[head] !== UNREACHED) continue;
      const before = count;
      for (let arc = offsets[head], end = offsets[head + 1]; arc < end; arc++) {
        const tail = targets[arc];
        tails[count] = tail;
        heads[count] = head;
        arcs[count] = twins[arc];
        count += isBelow(levels[tail], level + 1);
      }
      if (count === before) continue;
      levels[head] = level + 1;
      order[reached++] = head;
    }
    this.reached = reached;
    this.count = count;
  }
}

/**
 * Brandes' method by hops in just two passes, for meshes and road maps. With few arcs to a node, the
 * time goes on passes over the nodes, and no level is wide enough to search from below. Each node passes
 * back what it carries per path, which takes one division a node rather than one an arc.
 */
import type { Scores, Traffic } from './traffic';

/** Above every level. */
const UNREACHED = 2 ** 30 - 1;
/** Past this, a count or its inverse nears the limits of a double. */
const MOST_PATHS = 1e300;
/** A smaller graph takes a moment either way. */
const LEAST_NODES = 1000;
const MOST_ARCS_PER_NODE = 8;

export function isLargeAndSparse({ graph: { outgoing, nodes, arcs }, withArcs }: Traffic): boolean {
  if (withArcs || outgoing.weights) return false;
  return nodes.length >= LEAST_NODES && arcs.length <= MOST_ARCS_PER_NODE * nodes.length;
}

export class SparseBrandes {
  private readonly levels: Int32Array;
  private readonly order: Int32Array;
  private reached = 0;
  /** The node at a place in `order` leads on to successors[starts[place] … starts[place + 1] − 1]. */
  private readonly starts: Int32Array;
  private readonly successors: Int32Array;
  /** By node: its shortest paths from the source and, on the way back, what each of them carries. */
  private readonly values: Float64Array;

  constructor(
    private readonly traffic: Traffic,
    private readonly scores: Scores,
  ) {
    const { nodes, arcs } = traffic.graph;
    this.levels = new Int32Array(nodes.length).fill(UNREACHED);
    this.order = new Int32Array(nodes.length);
    this.starts = new Int32Array(nodes.length + 1);
    this.successors = new Int32Array(arcs.length);
    this.values = new Float64Array(nodes.length);
  }

  /** Returns false, having added nothing, when there are too many paths to count. */
  add(source: number): boolean {
    const fits = this.countPaths(source);
    if (fits) this.carryBack(source);
    else this.levels.fill(UNREACHED);
    return fits;
  }

  private countPaths(source: number): boolean {
    const { levels, order, starts, successors, values } = this;
    const { offsets, targets } = this.traffic.graph.outgoing;
    levels[source] = 0;
    values[source] = 1;
    order[0] = source;
    let reached = 1;
    let count = 0;
    for (let place = 0; place < reached; place++) {
      const node = order[place];
      const next = levels[node] + 1;
      const paths = values[node];
      if (paths > MOST_PATHS) return false;
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const head = targets[arc];
        const level = levels[head];
        if (level < next) continue;
        successors[count++] = head;
        if (level === next) {
          values[head] += paths;
        } else {
          levels[head] = next;
          values[head] = paths;
          order[reached++] = head;
        }
      }
      starts[place + 1] = count;
    }
    this.reached = reached;
    return true;
  }

  /** Also clears the way for the next source. */
  private carryBack(source: number): void {
    const { levels, order, starts, successors, values } = this;
    const { senders, receivers } = this.traffic;
    const { through, reaches, reachedBy } = this.scores;
    const sent = senders[source];
    let ends = receivers[source];
    for (let place = this.reached - 1; place > 0; place--) {
      const node = order[place];
      let perPath = 0;
      for (let i = starts[place], end = starts[place + 1]; i < end; i++) perPath += values[successors[i]];
      const paths = values[node];
      through[node] += sent * (paths * perPath);
      values[node] = perPath + receivers[node] / paths;
      reachedBy[node] += sent;
      ends += receivers[node];
      levels[node] = UNREACHED;
    }
    levels[source] = UNREACHED;
    reachedBy[source] += sent;
    reaches[source] = ends;
  }
}

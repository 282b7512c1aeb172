import type { NumberedGraph } from '@/engine/store/graph';
import { checkCapacity } from './capacity';

/** Counts the edges of all files against the `limit` option, and against the host's capacity. */
export class EdgeLimit {
  /** Whether an edge has been left out. */
  isExceeded = false;
  private taken = 0;

  constructor(
    readonly most = Number.POSITIVE_INFINITY,
    private readonly capacity = Number.POSITIVE_INFINITY,
  ) {}

  /** Whether there is room for one more edge, which then has it. */
  take(): boolean {
    this.isExceeded = ++this.taken > this.most;
    if (!this.isExceeded) checkCapacity(this.taken, this.capacity);
    return !this.isExceeded;
  }

  /** The graph with all its nodes and its first edges. */
  cut(graph: NumberedGraph): NumberedGraph {
    const { most } = this;
    const { edges, columns } = graph;
    checkCapacity(Math.min(most, edges.sources.length), this.capacity);
    if (edges.sources.length <= most) return graph;
    this.isExceeded = true;
    return {
      ...graph,
      edges: { ...edges, sources: edges.sources.slice(0, most), targets: edges.targets.slice(0, most) },
      columns: {
        ...columns,
        edges: columns?.edges?.map((column) => ({ ...column, values: column.values.slice(0, most) })),
      },
    };
  }
}

/** Unwinds a reader whose file has nothing more to give under the limit. */
export class LimitReached extends Error {}

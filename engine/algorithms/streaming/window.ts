import { accumulate, type EdgeList } from '@/engine/graph/csr';

/** How a window moves along a stream of edges. */
export interface Schedule {
  edgeCount: number;
  /** Edges in the window. */
  size: number;
  /** Edges that enter, and leave, in one batch. The stream's last batch may be shorter. */
  step: number;
  batches: number;
}

/** The place in the stream of the window's oldest edge, after so many batches. */
export function windowStart({ edgeCount, size, step }: Schedule, batch: number): number {
  return Math.min(batch * step, edgeCount - size);
}

/** At most `most` batches, evenly spaced from the first window, which is batch 0, to the last. */
export function frameBatches(batches: number, most: number): number[] {
  const gaps = Math.min(batches, most - 1);
  return Array.from({ length: gaps + 1 }, (_, frame) => Math.round((frame * batches) / (gaps || 1)));
}

/**
 * The arcs in a window of a stream. Each node's incoming arcs are laid out in order of arrival, and the
 * oldest leave first, so those in the window are always one run: tails[first[v] … end[v] − 1].
 * An undirected edge is an arc each way.
 */
export class WindowArcs {
  readonly tails: Int32Array;
  readonly first: Int32Array;
  readonly end: Int32Array;
  readonly outDegree: Int32Array;
  /** 1 ÷ out-degree, which a push needs for every arc. */
  readonly outShare: Float64Array;

  /** The window starts with the stream's first `size` edges. */
  constructor({ nodeCount, directed, sources, targets }: EdgeList, size: number) {
    const offsets = new Int32Array(nodeCount + 1);
    for (let edge = 0; edge < sources.length; edge++) {
      offsets[targets[edge] + 1]++;
      if (!directed) offsets[sources[edge] + 1]++;
    }
    accumulate(offsets);
    this.first = offsets.slice(0, nodeCount);
    this.end = offsets.slice(0, nodeCount);
    this.tails = new Int32Array(offsets[nodeCount]);
    for (let edge = 0; edge < sources.length; edge++) {
      this.tails[offsets[targets[edge]]++] = sources[edge];
      if (!directed) this.tails[offsets[sources[edge]]++] = targets[edge];
    }
    this.outDegree = new Int32Array(nodeCount);
    this.outShare = new Float64Array(nodeCount);
    for (let edge = 0; edge < size; edge++) {
      this.enter(sources[edge], targets[edge]);
      if (!directed) this.enter(targets[edge], sources[edge]);
    }
  }

  /** Takes in the next arc of the stream. */
  enter(tail: number, head: number): void {
    this.end[head]++;
    this.outShare[tail] = 1 / ++this.outDegree[tail];
  }

  /** Flags the nodes from which a path leads to the target. */
  leadingTo(target: number): Uint8Array {
    const { tails, first, end } = this;
    const leads = new Uint8Array(first.length);
    const queue = new Int32Array(first.length);
    let length = 0;
    leads[target] = 1;
    queue[length++] = target;
    for (let at = 0; at < length; at++) {
      for (let arc = first[queue[at]]; arc < end[queue[at]]; arc++) {
        if (leads[tails[arc]]) continue;
        leads[tails[arc]] = 1;
        queue[length++] = tails[arc];
      }
    }
    return leads;
  }

  /** Lets the oldest arc go. */
  leave(tail: number, head: number): void {
    this.first[head]++;
    this.outShare[tail] = 1 / (--this.outDegree[tail] || 1);
  }
}

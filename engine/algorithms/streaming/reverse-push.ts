// Reverse push in frontier rounds, in the four variants of Guo, Li, Sha and Tan (2017).
import { Worklist } from '@/engine/algorithms/worklist';
import type { WindowArcs } from './window';

/**
 * A live push forwards what reached its node earlier in the round, and the others a snapshot from the
 * round's start. A node joins the next frontier when an addition carries it across the threshold, or
 * else when it is over the threshold and not yet marked.
 */
export const VARIANTS = {
  optimized: { isLive: true, byCrossing: true },
  fast_frontier: { isLive: false, byCrossing: true },
  eager: { isLive: true, byCrossing: false },
  vanilla: { isLive: false, byCrossing: false },
};

export type Variant = keyof typeof VARIANTS;

type Sign = 1 | -1;

/** Each stage's threshold is this many times lower than the last. */
const STAGE_RATIO = 4;

/** Estimates and residuals, and the pushes that move value from the second to the first. */
export class ReversePush {
  readonly estimates: Float64Array;
  readonly residuals: Float64Array;
  /** The nodes whose residuals have changed since the last `settle`. */
  readonly changed: Worklist;
  pushes = 0;
  /** The nodes whose predecessors are in `changed` already. */
  private readonly pushed: Worklist;
  private frontier: Int32Array;
  private next: Int32Array;
  private nextSize = 0;
  /** What each node of the frontier pushes in this round. */
  private readonly amounts: Float64Array;
  /** The round for which each node was last queued. Rounds can outnumber 32-bit integers. */
  private readonly marks: Float64Array;
  private round = 0;

  constructor(
    private readonly arcs: WindowArcs,
    private readonly damping: number,
    private readonly variant: Variant,
    /** Called after each round, so that a long phase can be cancelled. */
    private readonly onRound: () => void,
  ) {
    const nodeCount = arcs.first.length;
    this.estimates = new Float64Array(nodeCount);
    this.residuals = new Float64Array(nodeCount);
    this.changed = new Worklist(nodeCount);
    this.pushed = new Worklist(nodeCount);
    this.frontier = new Int32Array(nodeCount);
    this.next = new Int32Array(nodeCount);
    this.amounts = new Float64Array(nodeCount);
    this.marks = new Float64Array(nodeCount);
  }

  /**
   * Pushes until every residual is within ε. Arrivals and departures leave residuals of both signs, which
   * largely cancel if neither is chased far before the other, so the threshold comes down in stages.
   */
  settle(epsilon: number): void {
    for (let largest = this.largestResidual(); largest > epsilon; largest = this.largestResidual()) {
      const threshold = Math.max(epsilon, largest / STAGE_RATIO);
      this.phase(1, threshold);
      this.phase(-1, threshold);
    }
    this.changed.clear();
    this.pushed.clear();
  }

  private largestResidual(): number {
    const { nodes, size } = this.changed;
    let largest = 0;
    for (let i = 0; i < size; i++) {
      const residual = Math.abs(this.residuals[nodes[i]]);
      if (residual > largest) largest = residual;
    }
    return largest;
  }

  /** Pushes until no residual of this sign is beyond the threshold. */
  private phase(sign: Sign, threshold: number): void {
    this.seed(sign, threshold);
    while (this.nextSize > 0) {
      const size = this.nextSize;
      [this.frontier, this.next] = [this.next, this.frontier];
      this.nextSize = 0;
      this.round++;
      this.pushes += size;
      this.listPredecessors(size);
      if (VARIANTS[this.variant].isLive) this.liveRound(size, sign, threshold);
      else this.snapshotRound(size, sign, threshold);
      this.onRound();
    }
  }

  private seed(sign: Sign, threshold: number): void {
    const { next, residuals } = this;
    const { nodes, size } = this.changed;
    let queued = 0;
    for (let i = 0; i < size; i++) {
      if (sign * residuals[nodes[i]] > threshold) next[queued++] = nodes[i];
    }
    this.nextSize = queued;
  }

  private listPredecessors(size: number): void {
    const { frontier, changed, pushed } = this;
    const { tails, first, end } = this.arcs;
    const listed = pushed.size;
    for (let i = 0; i < size; i++) pushed.add(frontier[i]);
    for (let i = listed; i < pushed.size; i++) {
      const node = pushed.nodes[i];
      for (let arc = first[node]; arc < end[node]; arc++) changed.add(tails[arc]);
    }
  }

  private snapshotRound(size: number, sign: Sign, threshold: number): void {
    const { frontier, amounts, residuals } = this;
    const { byCrossing } = VARIANTS[this.variant];
    for (let i = 0; i < size; i++) {
      amounts[i] = residuals[frontier[i]];
      residuals[frontier[i]] = 0;
    }
    if (byCrossing) this.spreadByCrossing(size, sign, threshold, false);
    else this.spreadByMarks(size, sign, threshold, false);
  }

  private liveRound(size: number, sign: Sign, threshold: number): void {
    const { frontier, amounts, residuals, marks } = this;
    if (VARIANTS[this.variant].byCrossing) {
      this.spreadByCrossing(size, sign, threshold, true);
    } else {
      // The frontier stays over the threshold for the whole round, so it is judged afterwards.
      for (let i = 0; i < size; i++) marks[frontier[i]] = this.round;
      this.spreadByMarks(size, sign, threshold, true);
    }
    for (let i = 0; i < size; i++) {
      const node = frontier[i];
      residuals[node] -= amounts[i];
      if (sign * residuals[node] > threshold) this.next[this.nextSize++] = node;
    }
  }

  private spreadByCrossing(size: number, sign: Sign, threshold: number, isLive: boolean): void {
    const { frontier, next, amounts, estimates, residuals, damping } = this;
    const { tails, first, end, outShare } = this.arcs;
    let queued = 0;
    for (let i = 0; i < size; i++) {
      const node = frontier[i];
      if (isLive) amounts[i] = residuals[node];
      estimates[node] += (1 - damping) * amounts[i];
      const passed = damping * amounts[i];
      for (let arc = first[node], last = end[node]; arc < last; arc++) {
        const tail = tails[arc];
        const before = residuals[tail];
        const after = before + passed * outShare[tail];
        residuals[tail] = after;

        if (sign * after > threshold && sign * before <= threshold) next[queued++] = tail;
      }
    }
    this.nextSize = queued;
  }

  private spreadByMarks(size: number, sign: Sign, threshold: number, isLive: boolean): void {
    const { frontier, next, amounts, estimates, residuals, damping, marks, round } = this;
    const { tails, first, end, outShare } = this.arcs;
    let queued = 0;
    for (let i = 0; i < size; i++) {
      const node = frontier[i];
      if (isLive) amounts[i] = residuals[node];
      estimates[node] += (1 - damping) * amounts[i];
      const passed = damping * amounts[i];
      for (let arc = first[node], last = end[node]; arc < last; arc++) {
        const tail = tails[arc];
        residuals[tail] += passed * outShare[tail];
        if (marks[tail] === round || sign * residuals[tail] <= threshold) continue;
        marks[tail] = round;
        next[queued++] = tail;
      }
    }
    this.nextSize = queued;
  }
}

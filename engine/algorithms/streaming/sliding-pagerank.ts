// The chance that a walk from each node stops at one target, kept within ε as a window of edges slides.
// With estimates P, residuals R, out-degrees D and α = 1 − damping, every node u keeps
//   P(u) + α·R(u) = (1 − α)·Σ(u→x) P(x) ÷ D(u) + α·[u is the target],
// so an arc that comes or goes changes only its tail's residual. Zhang, Lofgren and Goel (2016).
import type { EdgeList } from '@/engine/graph/csr';
import { ReversePush, type Variant } from './reverse-push';
import { WindowArcs } from './window';

export interface WalkOptions {
  target: number;
  damping: number;
  epsilon: number;
  variant: Variant;
}

export class SlidingPagerank {
  private readonly arcs: WindowArcs;
  private readonly push: ReversePush;
  private start = 0;

  /** Solves the first window of `stream`, whose edges are in order of arrival. */
  constructor(
    private readonly stream: EdgeList,
    private readonly size: number,
    private readonly options: WalkOptions,
    onRound: () => void = () => {},
  ) {
    this.arcs = new WindowArcs(stream, size);
    this.push = new ReversePush(this.arcs, options.damping, options.variant, onRound);
    this.recompute();
  }

  /** Each is within ε of the truth, and so may be just below zero. */
  get estimates(): Float64Array {
    return this.push.estimates;
  }

  /** A copy, with exactly zero where all that is left of an estimate is the trace of a path that has gone. */
  withoutTraces(): Float64Array {
    const leads = this.arcs.leadingTo(this.options.target);
    return this.estimates.map((estimate, node) => (leads[node] ? estimate : 0));
  }

  get pushes(): number {
    return this.push.pushes;
  }

  /** Solves the present window from nothing. */
  recompute(): void {
    this.push.estimates.fill(0);
    this.push.residuals.fill(0);
    this.push.residuals[this.options.target] = 1;
    this.push.changed.add(this.options.target);
    this.push.settle(this.options.epsilon);
  }

  /** One batch: moves the window on until its oldest edge is the one at `start`. */
  slideTo(start: number): void {
    const { sources, targets, directed } = this.stream;
    for (; this.start < start; this.start++) {
      const oldest = this.start;
      const newest = oldest + this.size;
      this.insert(sources[newest], targets[newest]);
      if (!directed) this.insert(targets[newest], sources[newest]);
      this.remove(sources[oldest], targets[oldest]);
      if (!directed) this.remove(targets[oldest], sources[oldest]);
    }
    this.push.settle(this.options.epsilon);
  }

  private insert(tail: number, head: number): void {
    this.arcs.enter(tail, head);
    this.push.residuals[tail] += this.imbalance(tail, head) / this.arcs.outDegree[tail];
    this.push.changed.add(tail);
  }

  private remove(tail: number, head: number): void {
    const { estimates, residuals } = this.push;
    const { target, damping } = this.options;
    this.arcs.leave(tail, head);
    const degree = this.arcs.outDegree[tail];
    if (degree > 0) residuals[tail] -= this.imbalance(tail, head) / degree;
    else residuals[tail] = Number(tail === target) - estimates[tail] / (1 - damping);
    this.push.changed.add(tail);
  }

  /** How much more the head offers than the mean of the tail's arcs, in units of residual. */
  private imbalance(tail: number, head: number): number {
    const { estimates, residuals } = this.push;
    const { target, damping } = this.options;
    const gap = (damping * estimates[head] - estimates[tail]) / (1 - damping);
    return gap - residuals[tail] + Number(tail === target);
  }
}

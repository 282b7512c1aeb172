import { sum } from '@/engine/algorithms/sums';
import type { Random } from '@/engine/core/random';
import { Balancer } from './balancer';
import { coarsen, type Hierarchy } from './coarsen';
import { KWaySearch } from './k-way-search';
import { farthestFrom, insidePart, type Level } from './level';
import { PairSearch } from './pair-search';
import { isBetter, type Score, Split } from './split';
import { Trail } from './trail';

/** How far graphs are coarsened: for all the parts at once, and for one bisection. */
const NODES_PER_PART = 20;
const FEWEST_NODES = 80;
const BISECTION_NODES = 24;
const GROWN_CUTS = 3;
/** On coarse levels a part may exceed its share by this many average nodes. */
const SPARE_NODES = 3;
const LEAST_SLACK = 0.005;
const MOST_SLACK = 0.2;

interface Task {
  finest: Level;
  parts: number;
  capacity: number;
  /** Called often, so that the work can be cancelled. */
  onStep(): void;
}

interface Attempt extends Score {
  partOf: Int32Array;
}

/** One thread's working memory, and the multilevel scheme that uses it. */
export class Partitioner {
  private readonly split: Split;
  private readonly balancer: Balancer;
  private readonly pairs: PairSearch;
  private readonly kWay: KWaySearch;
  private readonly limits: Float64Array;
  /** How far a side may exceed its share in one bisection. */
  private readonly slack: number;

  constructor(private readonly task: Task) {
    this.split = new Split(task.finest, task.parts);
    const trail = new Trail(this.split);
    this.balancer = new Balancer(this.split);
    this.pairs = new PairSearch(this.split, trail);
    this.kWay = new KWaySearch(this.split, trail);
    this.limits = new Float64Array(task.parts).fill(task.capacity);
    const excess = (task.capacity * task.parts) / sum(task.finest.sizes) - 1;
    this.slack = 1 + Math.min(MOST_SLACK, LEAST_SLACK + excess / Math.sqrt(task.parts / 2));
  }

  /** Partitions one level from scratch. */
  attempt(level: Level, random: Random, { shuffle }: { shuffle: boolean }): Attempt {
    const { parts } = this.task;
    const wantedNodes = Math.max(NODES_PER_PART * parts, FEWEST_NODES);
    const hierarchy = coarsen(level, wantedNodes, shuffle ? random : undefined);
    const { coarsest } = hierarchy;
    // With few parts a first cut is cheap, and decides much.
    const cuts = parts < 4 ? 2 : 1;
    this.keepBest(cuts, coarsest, this.limits, () => this.divide(coarsest, parts, random));
    this.uncoarsen(hierarchy, this.limits);
    return { partOf: this.split.partOf, ...this.split.score() };
  }

  /** Carries a partition of the hierarchy's coarsest level to its finest, within the true limits. */
  finish(hierarchy: Hierarchy, partOf: Int32Array): Int32Array {
    const { split, limits } = this;
    split.start(hierarchy.coarsest, partOf, limits);
    this.uncoarsen(hierarchy, limits);
    this.balancer.fillEmptyParts();
    return split.partOf;
  }

  /** Coarse nodes are too heavy to fit exactly, so their limits are looser. */
  private limitsAt(level: Level, limits: Float64Array): Float64Array {
    if (level === this.task.finest) return limits;
    const total = sum(level.sizes);
    const filled = total / sum(limits) || 0;
    const margin = total * Math.min(SPARE_NODES / level.sizes.length, MOST_SLACK / limits.length);
    return limits.map((limit) => Math.max(limit, limit * filled + margin));
  }

  private improve(): void {
    this.task.onStep();
    this.balancer.balance({ exactly: this.split.level === this.task.finest });
    const isMany = this.split.limits.length > 2;
    if (isMany) this.kWay.refine();
    const rounds = isMany ? 2 : 4;
    this.pairs.refine(rounds);
  }

  /** Leaves the split at the best of several first cuts. */
  private keepBest(
    count: number,
    level: Level,
    limits: Float64Array,
    firstCut: (index: number) => Int32Array,
  ): void {
    const { split } = this;
    const loose = this.limitsAt(level, limits);
    let best: Attempt | undefined;
    for (let i = 0; i < count; i++) {
      split.start(level, firstCut(i), loose);
      this.improve();
      const score = split.score();
      if (!best || isBetter(score, best)) best = { partOf: split.partOf, ...score };
    }
    if (best && best.partOf !== split.partOf) split.start(level, best.partOf, loose);
  }

  private uncoarsen({ finer }: Hierarchy, limits: Float64Array): void {
    for (const { level, parentOf } of finer) {
      project(this.split, level, parentOf, this.limitsAt(level, limits));
      this.improve();
    }
  }

  /** Recursive bisection. */
  private divide(level: Level, parts: number, random: Random): Int32Array {
    if (level.sizes.length <= parts) return Int32Array.from(level.sizes.keys());
    const shares = [parts >> 1, parts - (parts >> 1)];
    const sideOf = this.bisect(level, shares[0] / parts, random);
    const partOf = sideOf.map((side) => side * shares[0]);
    for (const side of [0, 1]) {
      if (shares[side] === 1) continue;
      const half = insidePart(level, sideOf, side);
      const within = this.divide(half.level, shares[side], random);
      for (let i = 0; i < within.length; i++) partOf[half.nodes[i]] += within[i];
    }
    return partOf;
  }

  /** Each first cut puts one node on side 0, which balancing then grows greedily. */
  private bisect(level: Level, share: number, random: Random): Int32Array {
    const total = sum(level.sizes) * this.slack;
    const limits = Float64Array.of(total * share, total * (1 - share));
    const hierarchy = coarsen(level, BISECTION_NODES, random);
    const { coarsest } = hierarchy;
    this.keepBest(GROWN_CUTS, coarsest, limits, (index) => {
      const sideOf = new Int32Array(coarsest.sizes.length).fill(1);
      const start = random.below(sideOf.length);
      // Grown from its middle, a long thin graph would be cut twice.
      sideOf[index === 0 ? farthestFrom(coarsest, start) : start] = 0;
      return sideOf;
    });
    this.uncoarsen(hierarchy, limits);
    return this.split.partOf;
  }
}

function project(split: Split, level: Level, parentOf: Int32Array, limits: Float64Array): void {
  const partOf = new Int32Array(parentOf.length);
  const nearCut = new Uint8Array(parentOf.length);
  for (let node = 0; node < parentOf.length; node++) {
    partOf[node] = split.partOf[parentOf[node]];
    nearCut[node] = split.isOnBoundary(parentOf[node]) ? 1 : 0;
  }
  split.start(level, partOf, limits, nearCut);
}

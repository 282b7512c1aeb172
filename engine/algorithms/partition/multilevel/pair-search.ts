/**
 * Fiduccia–Mattheyses (1982) refinement between each two parts that touch: move the best node across,
 * even at a loss, and go back to the best state seen. A move may overfill a part, which then gives the
 * next node, so full parts can still trade.
 */
import { Heap } from '@/engine/algorithms/heap';
import type { Split } from './split';
import type { Trail } from './trail';

/** A search gives up after as many fruitless moves as the boundary has nodes, within these bounds. */
const LEAST_PATIENCE = 8;
const MOST_PATIENCE = 1000;
/** Or sooner, if they are hubs: after this many times the arcs that average nodes would have. */
const HUB_ALLOWANCE = 1.5;
/** Where every part touches every other, there are too many pairs to try them all. */
const WORK_PER_ARC = 60;

/** The boundary nodes between each two parts, under the key `lower · parts + higher`. */
function boundaries(split: Split, isActive: Uint8Array): Map<number, number[]> {
  const { tracked, partOf, firstLink, linkCount, linkParts } = split;
  const byPair = new Map<number, number[]>();
  for (let i = 0; i < split.trackedCount; i++) {
    const node = tracked[i];
    const own = partOf[node];
    for (let link = firstLink[node], end = link + linkCount[node]; link < end; link++) {
      const other = linkParts[link];
      if (other === own || !(isActive[own] || isActive[other])) continue;
      const pair = Math.min(own, other) * isActive.length + Math.max(own, other);
      const nodes = byPair.get(pair);
      if (nodes) nodes.push(node);
      else byPair.set(pair, [node]);
    }
  }
  return byPair;
}

export class PairSearch {
  private readonly leavingOne: Heap;
  private readonly leavingOther: Heap;
  private one = 0;
  private other = 0;

  constructor(
    private readonly split: Split,
    private readonly trail: Trail,
  ) {
    this.leavingOne = new Heap(split.tracked.length);
    this.leavingOther = new Heap(split.tracked.length);
  }

  /** Each round revisits only the parts that the round before improved. */
  refine(rounds: number): void {
    const parts = this.split.limits.length;
    const isActive = new Uint8Array(parts).fill(1);
    const mostWork = this.split.work + WORK_PER_ARC * this.split.level.targets.length;
    for (let round = 0; round < rounds && isActive.includes(1); round++) {
      const byPair = boundaries(this.split, isActive);
      isActive.fill(0);
      for (const [pair, nodes] of byPair) {
        if (this.split.work > mostWork) return;
        this.one = Math.floor(pair / parts);
        this.other = pair % parts;
        for (const node of nodes) this.offer(node);
        if (!this.search(Math.min(MOST_PATIENCE, LEAST_PATIENCE + nodes.length))) continue;
        isActive[this.one] = 1;
        isActive[this.other] = 1;
      }
    }
  }

  private offer(node: number): void {
    const { split, trail, one, other } = this;
    if (trail.hasMoved[node]) return;
    const part = split.partOf[node];
    if (part === one) this.leavingOne.set(node, trail.key(split.gain(node, other)));
    else if (part === other) this.leavingOther.set(node, trail.key(split.gain(node, one)));
  }

  private nextSide(): Heap {
    const { split, leavingOne, leavingOther } = this;
    const room = split.room(this.one);
    const otherRoom = split.room(this.other);
    const isEitherFull = room <= 0 || otherRoom <= 0;
    if (isEitherFull && room !== otherRoom) return room < otherRoom ? leavingOne : leavingOther;
    if (leavingOne.size === 0) return leavingOther;
    return leavingOther.size === 0 || leavingOne.topKey < leavingOther.topKey ? leavingOne : leavingOther;
  }

  private overload(): number {
    return Math.max(0, -this.split.room(this.one)) + Math.max(0, -this.split.room(this.other));
  }

  /** Says whether the cut shrank. */
  private search(patience: number): boolean {
    const { split, trail } = this;
    const { offsets, targets } = split.level;
    let gained = 0;
    let bestGain = 0;
    let leastOverload = this.overload();
    let work = 0;
    const mostWork = patience * HUB_ALLOWANCE * (offsets[split.partOf.length] / split.partOf.length);
    while (trail.isPromising(patience)) {
      const side = this.nextSide();
      if (side.size === 0) break;
      const node = side.pop();
      if (split.members[split.partOf[node]] === 1) continue;
      const to = side === this.leavingOne ? this.other : this.one;
      const gain = split.gain(node, to);
      gained += gain;
      work += offsets[node + 1] - offsets[node];
      if (gained < bestGain && work > mostWork) break;
      trail.move(node, to, gain);
      const overload = this.overload();
      if (overload < leastOverload || (overload === leastOverload && gained >= bestGain)) {
        leastOverload = overload;
        bestGain = gained;
        work = 0;
        trail.markBest();
      }
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) this.offer(targets[arc]);
    }
    trail.returnToBest();
    this.leavingOne.clear();
    this.leavingOther.clear();
    return bestGain > 0;
  }
}

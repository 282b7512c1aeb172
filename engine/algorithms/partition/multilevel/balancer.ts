/**
 * Brings parts within their limits at the least cost in cut. Weight is passed on from neighbour to
 * neighbour towards a part with room, which keeps parts in one piece; only what is left over jumps.
 */
import { Heap } from '@/engine/algorithms/heap';
import { sum } from '@/engine/algorithms/sums';
import { bestTarget, NOWHERE } from './k-way-search';
import type { Split } from './split';

const MOST_HOPS = 24;

export class Balancer {
  private readonly heap: Heap;
  private readonly roomiest: Heap;
  /** From each part to the nearest with room. */
  private readonly hops: Int32Array;
  private mayJump = false;

  constructor(private readonly split: Split) {
    this.heap = new Heap(split.tracked.length);
    this.roomiest = new Heap(split.loads.length);
    this.hops = new Int32Array(split.loads.length);
  }

  /** Unless `exactly`, a little excess is left to finer levels, which can pass it on without a jump. */
  balance({ exactly }: { exactly: boolean }): void {
    const { split } = this;
    if (split.overload() === 0) return;
    const averageNode = sum(split.level.sizes) / split.partOf.length;
    this.mayJump = false;
    for (let round = 0; round < MOST_HOPS; round++) {
      if (split.overload() === 0) return;
      this.measureHops(averageNode);
      if (!this.shed()) break;
    }
    this.mayJump = true;
    if (split.overload() > (exactly ? 0 : 2 * averageNode)) this.shed();
  }

  /** Gives each empty part the node that is cheapest to take from another. */
  fillEmptyParts(): void {
    const { split, heap } = this;
    const firstEmpty = split.members.indexOf(0);
    if (firstEmpty < 0) return;
    for (let node = 0; node < split.partOf.length; node++) {
      split.track(node);
      heap.set(node, -split.gain(node, firstEmpty));
    }
    for (let part = firstEmpty; part < split.limits.length; part++) {
      while (split.members[part] === 0 && heap.size > 0) {
        const node = heap.pop();
        if (split.members[split.partOf[node]] > 1) split.move(node, part);
      }
    }
    heap.clear();
  }

  private measureHops(leastRoom: number): void {
    const { split, hops } = this;
    const { tracked, partOf, firstLink, linkCount, linkParts } = split;
    let unreached = 0;
    for (let part = 0; part < split.limits.length; part++) {
      hops[part] = split.room(part) >= leastRoom ? 0 : MOST_HOPS;
      if (split.room(part) < 0) unreached++;
    }
    for (let hop = 0, reached = 1; hop < MOST_HOPS - 1 && unreached > 0 && reached > 0; hop++) {
      reached = 0;
      for (let i = 0; i < split.trackedCount; i++) {
        const node = tracked[i];
        const own = partOf[node];
        for (let link = firstLink[node]; link < firstLink[node] + linkCount[node]; link++) {
          if (hops[own] < MOST_HOPS) break;
          if (hops[linkParts[link]] !== hop) continue;
          hops[own] = hop + 1;
          reached++;
          if (split.room(own) < 0) unreached--;
        }
      }
    }
  }

  private target(node: number): number {
    const { split, hops } = this;
    const from = split.partOf[node];
    if (split.room(from) >= 0 || split.members[from] === 1 || split.level.sizes[node] === 0) return NOWHERE;
    let best = bestTarget(split, node);
    if (best !== NOWHERE) return best;
    if (this.mayJump || split.linkCount[node] === 0) {
      const { top } = this.roomiest;
      return split.room(top) - split.level.sizes[node] > split.room(from) ? top : NOWHERE;
    }
    let bestWeight = 0;
    for (let link = split.firstLink[node], end = link + split.linkCount[node]; link < end; link++) {
      const part = split.linkParts[link];
      if (hops[part] >= hops[from] || hops[part] === 0 || split.linkWeights[link] <= bestWeight) continue;
      best = part;
      bestWeight = split.linkWeights[link];
    }
    return best;
  }

  private offer(node: number): void {
    const to = this.target(node);
    if (to === NOWHERE) this.heap.remove(node);
    else this.heap.set(node, -this.split.gain(node, to));
  }

  /** Moves nodes out of the parts that are too heavy, and says whether any moved. */
  private shed(): boolean {
    const { split, heap, roomiest } = this;
    const { offsets, targets } = split.level;
    roomiest.clear();
    for (let part = 0; part < split.limits.length; part++) roomiest.set(part, -split.room(part));
    for (let node = 0; node < split.partOf.length; node++) {
      if (split.room(split.partOf[node]) >= 0) continue;
      if (!this.mayJump && !split.isOnBoundary(node) && offsets[node] < offsets[node + 1]) continue;
      split.track(node);
      this.offer(node);
    }
    let moves = 0;
    while (heap.size > 0 && moves < split.partOf.length) {
      const node = heap.pop();
      const from = split.partOf[node];
      const to = this.target(node);
      if (to === NOWHERE) continue;
      split.move(node, to);
      moves++;
      roomiest.set(from, -split.room(from));
      roomiest.set(to, -split.room(to));
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) this.offer(targets[arc]);
    }
    heap.clear();
    return moves > 0;
  }
}

/**
 * Fiduccia–Mattheyses refinement over all parts at once (Sanders and Schulz, 2011): any boundary node may
 * go to any part with room. It finds the gains that involve three parts or more.
 */
import { Heap } from '@/engine/algorithms/heap';
import type { Split } from './split';
import type { Trail } from './trail';

const ROUNDS = 2;
/** A search gives up after this many fruitless moves, plus a share of the nodes that it began with. */
const LEAST_PATIENCE = 20;
const PATIENCE_PER_NODE = 0.3;

export const NOWHERE = -1;

/** The part with room that the node is most tied to, the emptier of two. */
export function bestTarget(split: Split, node: number): number {
  const { linkParts, linkWeights } = split;
  const size = split.level.sizes[node];
  let best = NOWHERE;
  let bestWeight = 0;
  for (let link = split.firstLink[node], end = link + split.linkCount[node]; link < end; link++) {
    const part = linkParts[link];
    if (part === split.partOf[node] || linkWeights[link] < bestWeight || split.room(part) < size) continue;
    if (linkWeights[link] === bestWeight && split.room(part) <= split.room(best)) continue;
    best = part;
    bestWeight = linkWeights[link];
  }
  return best;
}

export class KWaySearch {
  private readonly heap: Heap;

  constructor(
    private readonly split: Split,
    private readonly trail: Trail,
  ) {
    this.heap = new Heap(split.tracked.length);
  }

  refine(): void {
    for (let round = 0; round < ROUNDS; round++) {
      for (let i = 0; i < this.split.trackedCount; i++) this.offer(this.split.tracked[i]);
      if (!this.search(LEAST_PATIENCE + this.heap.size * PATIENCE_PER_NODE)) return;
    }
  }

  private offer(node: number): void {
    const { split, trail, heap } = this;
    if (trail.hasMoved[node]) return;
    const to = bestTarget(split, node);
    if (to === NOWHERE) heap.remove(node);
    else heap.set(node, trail.key(split.gain(node, to)));
  }

  /** Says whether the cut shrank. */
  private search(patience: number): boolean {
    const { split, trail, heap } = this;
    const { offsets, targets } = split.level;
    let gained = 0;
    let bestGain = 0;
    while (heap.size > 0 && trail.isPromising(patience)) {
      const promised = -heap.topKey;
      const node = heap.pop();
      const to = bestTarget(split, node);
      if (to === NOWHERE || split.members[split.partOf[node]] === 1) continue;
      const gain = split.gain(node, to);
      if (gain < promised - 1) {
        // The part that it wanted has filled up since.
        heap.set(node, -gain);
        continue;
      }
      gained += gain;
      trail.move(node, to, gain);
      if (gained >= bestGain) {
        bestGain = gained;
        trail.markBest();
      }
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) this.offer(targets[arc]);
    }
    trail.returnToBest();
    heap.clear();
    return bestGain > 0;
  }
}

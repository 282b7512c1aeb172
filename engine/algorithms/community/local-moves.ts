import type { Level, Rules } from './level';
import { Mover } from './mover';

const VISITS_PER_REPORT = 4096;
/** A visit costs about as much as reading this many arcs, besides its own. */
const VISIT_COST = 8;

/**
 * Improves `communityOf` in place. `queue` holds every node in the order to try them, and a round is
 * one turn of it. `report` hears how much of the queue has been cleared.
 */
export function moveNodes(
  level: Level,
  communityOf: Int32Array,
  { penalty, leastYield }: Rules,
  queue: Int32Array,
  report: (fraction: number) => void,
): void {
  const { offsets, targets } = level.graph;
  const mover = new Mover(level, communityOf, penalty);
  const isQueued = new Uint8Array(queue.length).fill(1);
  let waiting = queue.length;
  let roundEnd = waiting;
  /** What this round has gained beyond the least that is worth its work. */
  let surplus = 0;
  for (let visit = 0, head = 0, tail = 0; waiting > 0; visit++) {
    if (visit % VISITS_PER_REPORT === 0) report(visit / (visit + 2 * waiting));
    if (visit === roundEnd) {
      if (surplus < 0) return;
      surplus = 0;
      roundEnd += waiting;
    }
    const node = queue[head];
    head = head + 1 === queue.length ? 0 : head + 1;
    waiting--;
    isQueued[node] = 0;
    const gain = mover.move(node);
    surplus += gain - leastYield * (offsets[node + 1] - offsets[node] + VISIT_COST);
    if (gain === 0) continue;
    const community = communityOf[node];
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      if (isQueued[other] || communityOf[other] === community) continue;
      isQueued[other] = 1;
      queue[tail] = other;
      tail = tail + 1 === queue.length ? 0 : tail + 1;
      waiting++;
    }
  }
}

/**
 * Moves single nodes to the neighbouring or empty community that gains most modularity. After the first
 * pass only the neighbours of moved nodes are tried again (Traag, Waltman and van Eck, 2019).
 */
import { groupSizes } from '@/engine/algorithms/groups';
import { Tally } from '@/engine/algorithms/tally';
import { type Level, type Rules, strengthsByGroup } from './level';

/** A gain below this share of the node's strength is rounding error, and could go round in circles. */
const LEAST_GAIN = 1e-12;

const VISITS_PER_REPORT = 4096;
/** A visit costs about as much as reading this many arcs, besides its own. */
const VISIT_COST = 8;

class Mover {
  private readonly tally: Tally;
  private readonly leaving: Float64Array;
  private readonly entering: Float64Array;
  private readonly sizes: Int32Array;
  private readonly vacant: number[] = [];

  constructor(
    private readonly level: Level,
    private readonly communityOf: Int32Array,
    private readonly penalty: number,
  ) {
    const grouping = { of: communityOf, count: communityOf.length };
    this.tally = new Tally(grouping.count);
    const { leaving, entering } = strengthsByGroup(grouping, level);
    this.leaving = leaving;
    this.entering = entering;
    this.sizes = groupSizes(grouping);
    for (let community = 0; community < grouping.count; community++) {
      if (this.sizes[community] === 0) this.vacant.push(community);
    }
  }

  /** Puts the node in its best community, and returns the gain, which is 0 if it stays. */
  move(node: number): number {
    const { tally, leaving, entering, penalty } = this;
    const { totals, touched } = tally;
    const home = this.communityOf[node];
    const out = this.level.leaving[node];
    const into = this.level.entering[node];
    tally.addArcs(this.level.graph, node, this.communityOf);
    const expectedAtHome = out * (entering[home] - into) + into * (leaving[home] - out);
    const gainAtHome = totals[home] - penalty * expectedAtHome + LEAST_GAIN * (out + into);
    let best = home;
    let bestGain = gainAtHome;
    for (let i = 0; i < tally.size; i++) {
      const community = touched[i];
      const gain = totals[community] - penalty * (out * entering[community] + into * leaving[community]);
      if (gain > bestGain) {
        best = community;
        bestGain = gain;
      }
    }
    tally.clear();
    if (bestGain < 0 && this.sizes[home] > 1) {
      best = this.vacant.pop() as number;
      bestGain = 0;
    }
    if (best === home) return 0;
    if (--this.sizes[home] === 0) this.vacant.push(home);
    this.sizes[best]++;
    leaving[home] -= out;
    leaving[best] += out;
    if (entering !== leaving) {
      entering[home] -= into;
      entering[best] += into;
    }
    this.communityOf[node] = best;
    return bestGain - gainAtHome;
  }
}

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

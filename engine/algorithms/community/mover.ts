import { groupSizes } from '@/engine/algorithms/groups';
import { Tally } from '@/engine/algorithms/tally';
import { type Level, strengthsByGroup } from './level';

/** A gain below this share of the node's strength is rounding error, and could go round in circles. */
const LEAST_GAIN = 1e-12;

/** Keeps the totals of each community, so that trying a node costs only as much as its arcs. */
export class Mover {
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

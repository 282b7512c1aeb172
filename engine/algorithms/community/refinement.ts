/**
 * Leiden's refinement (Traag, Waltman and van Eck, 2019) splits each community into connected parts.
 * Every node starts alone, and while it is, may join the neighbouring part of its community that gains
 * most modularity. Both must be well connected: neither would gain by leaving the community.
 */
import { sumByGroup } from '@/engine/algorithms/groups';
import { Tally } from '@/engine/algorithms/tally';
import { type Level, singletons } from './level';
import type { Strengths } from './modularity';

const UNKNOWN = -1;

class Refiner {
  readonly partOf: Int32Array;
  private readonly isMerged: Uint8Array;
  private readonly tally: Tally;
  private readonly parts: Strengths;
  private readonly communities: Strengths;
  /** The weight between each part and the rest of its community, found when first needed. */
  private readonly toRest: Float64Array;

  constructor(
    private readonly level: Level,
    private readonly communityOf: Int32Array,
    private readonly penalty: number,
  ) {
    const grouping = { of: communityOf, count: communityOf.length };
    this.partOf = singletons(grouping.count);
    this.isMerged = new Uint8Array(grouping.count);
    this.tally = new Tally(grouping.count);
    this.parts = { leaving: new Float64Array(level.leaving), entering: new Float64Array(level.entering) };
    this.communities = {
      leaving: sumByGroup(grouping, level.leaving),
      entering: sumByGroup(grouping, level.entering),
    };
    this.toRest = new Float64Array(grouping.count).fill(UNKNOWN);
  }

  visit(node: number): void {
    if (this.isMerged[node]) return;
    const { tally, parts, toRest } = this;
    tally.addArcs(this.level.graph, node, this.partOf);
    toRest[node] = this.talliedInside(this.communityOf[node]);
    const best = this.isWellConnected(node) ? this.bestPart(node) : node;
    if (best !== node) {
      toRest[best] = Math.max(0, toRest[best] + toRest[node] - 2 * tally.totals[best]);
      parts.leaving[best] += parts.leaving[node];
      parts.entering[best] += parts.entering[node];
      this.partOf[node] = best;
      this.isMerged[best] = 1;
    }
    tally.clear();
  }

  // A part goes by the number of its first node, and so `communityOf` serves for parts too.
  private talliedInside(community: number): number {
    const { totals, touched, size } = this.tally;
    let inside = 0;
    for (let i = 0; i < size; i++)
      if (this.communityOf[touched[i]] === community) inside += totals[touched[i]];
    return inside;
  }

  private bestPart(node: number): number {
    const { communityOf, penalty } = this;
    const { totals, touched, size } = this.tally;
    const { leaving, entering } = this.parts;
    let best = node;
    let bestGain = 0;
    for (let i = 0; i < size; i++) {
      const part = touched[i];
      if (communityOf[part] !== communityOf[node]) continue;
      const gain = totals[part] - penalty * (leaving[node] * entering[part] + entering[node] * leaving[part]);
      if (gain > bestGain && this.isWellConnected(part)) {
        best = part;
        bestGain = gain;
      }
    }
    return best;
  }

  private isWellConnected(part: number): boolean {
    const { communities, toRest } = this;
    if (toRest[part] === UNKNOWN) toRest[part] = this.weightInside(part);
    const community = this.communityOf[part];
    const out = this.parts.leaving[part];
    const into = this.parts.entering[part];
    const expected =
      out * (communities.entering[community] - into) + into * (communities.leaving[community] - out);
    return toRest[part] >= this.penalty * expected;
  }

  private weightInside(node: number): number {
    const { communityOf } = this;
    const { offsets, targets, weights } = this.level.graph;
    const community = communityOf[node];
    let inside = 0;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      if (communityOf[other] === community && other !== node) inside += weights ? weights[arc] : 1;
    }
    return inside;
  }
}

/** Each node's part, named by one of its nodes. `order` holds every node once. */
export function refine(
  level: Level,
  communityOf: Int32Array,
  penalty: number,
  order: Int32Array,
): Int32Array {
  const refiner = new Refiner(level, communityOf, penalty);
  for (let turn = 0; turn < order.length; turn++) refiner.visit(order[turn]);
  return refiner.partOf;
}

/**
 * Leiden's refinement (Traag, Waltman and van Eck, 2019) splits each community into connected parts.
 * Every node starts alone, and while it is, may join the neighbouring part of its community that gains
 * most modularity. Both must be well connected: neither would gain by leaving the community. No
 * community depends on another, so the team shares them out.
 */
import { membersOf } from '@/engine/algorithms/groups';
import { Tally } from '@/engine/algorithms/tally';
import type { Csr } from '@/engine/graph/csr';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';
import type { Level } from './level';

const UNKNOWN = -1;
const NODES_PER_PIECE = 256;

interface Refinement {
  level: Level;
  penalty: number;
  /** A row per community, in the order to visit its nodes. */
  members: Csr;
  /** Receives each node's part, named by one of its nodes. */
  partOf: Int32Array;
}

class Refiner {
  /** The one part of all the nodes that are not in the community at hand. */
  private readonly outside: number;
  private readonly partOf: Int32Array;
  private readonly isMerged: Uint8Array;
  private readonly tally: Tally;
  /** The strengths of each part, and of the whole community. */
  private readonly leaving: Float64Array;
  private readonly entering: Float64Array;
  private readonly whole = new Float64Array(2);
  /** The weight between each part and the rest of its community, found when first needed. */
  private readonly toRest: Float64Array;

  constructor(private readonly task: Refinement) {
    const { leaving, entering } = task.level;
    const count = leaving.length;
    this.outside = count;
    this.partOf = new Int32Array(count).fill(this.outside);
    this.isMerged = new Uint8Array(count);
    this.tally = new Tally(count + 1);
    this.leaving = new Float64Array(count);
    this.entering = entering === leaving ? this.leaving : new Float64Array(count);
    this.toRest = new Float64Array(count);
  }

  split(community: number): void {
    const { partOf, whole, task } = this;
    const { offsets, targets: nodes } = task.members;
    const start = offsets[community];
    const end = offsets[community + 1];
    whole[0] = whole[1] = 0;
    for (let i = start; i < end; i++) {
      const node = nodes[i];
      partOf[node] = node;
      this.toRest[node] = UNKNOWN;
      this.leaving[node] = task.level.leaving[node];
      this.entering[node] = task.level.entering[node];
      whole[0] += this.leaving[node];
      whole[1] += this.entering[node];
    }
    for (let i = start; i < end; i++) if (!this.isMerged[nodes[i]]) this.visit(nodes[i]);
    for (let i = start; i < end; i++) {
      task.partOf[nodes[i]] = partOf[nodes[i]];
      partOf[nodes[i]] = this.outside;
    }
  }

  private visit(node: number): void {
    const { tally, leaving, entering, toRest } = this;
    const { totals, touched } = tally;
    tally.addArcs(this.task.level.graph, node, this.partOf);
    totals[this.outside] = 0;
    let inside = 0;
    for (let i = 0; i < tally.size; i++) inside += totals[touched[i]];
    toRest[node] = inside;
    const best = this.isWellConnected(node) ? this.bestPart(node) : node;
    if (best !== node) {
      toRest[best] = Math.max(0, toRest[best] + inside - 2 * totals[best]);
      leaving[best] += leaving[node];
      if (entering !== leaving) entering[best] += entering[node];
      this.partOf[node] = best;
      this.isMerged[best] = 1;
    }
    tally.clear();
  }

  private bestPart(node: number): number {
    const { leaving, entering, outside } = this;
    const { penalty } = this.task;
    const { totals, touched, size } = this.tally;
    let best = node;
    let bestGain = 0;
    for (let i = 0; i < size; i++) {
      const part = touched[i];
      if (part === outside) continue;
      const gain = totals[part] - penalty * (leaving[node] * entering[part] + entering[node] * leaving[part]);
      if (gain > bestGain && this.isWellConnected(part)) {
        best = part;
        bestGain = gain;
      }
    }
    return best;
  }

  private isWellConnected(part: number): boolean {
    const { whole, toRest } = this;
    if (toRest[part] === UNKNOWN) toRest[part] = this.weightInside(part);
    const out = this.leaving[part];
    const into = this.entering[part];
    return toRest[part] >= this.task.penalty * (out * (whole[1] - into) + into * (whole[0] - out));
  }

  private weightInside(node: number): number {
    const { partOf, outside } = this;
    const { offsets, targets, weights } = this.task.level.graph;
    let inside = 0;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      if (other !== node) inside += +(partOf[other] !== outside) * (weights ? weights[arc] : 1);
    }
    return inside;
  }
}

/** `order` holds every node once. */
export function planRefinement(communityOf: Int32Array, order: Int32Array) {
  const inOrder = new Int32Array(order.length);
  for (let turn = 0; turn < order.length; turn++) inOrder[turn] = communityOf[order[turn]];
  const members = membersOf({ of: inOrder, count: order.length });
  for (let i = 0; i < order.length; i++) members.targets[i] = order[members.targets[i]];
  return { members, partOf: sharedInt32(order.length) };
}

export const refine = defineKernel('leiden refinement', (task: Refinement, team) => {
  const refiner = new Refiner(task);
  const bounds = splitByArcs(task.members, NODES_PER_PIECE);
  team.share(bounds.length - 1, (piece) => {
    for (let community = bounds[piece]; community < bounds[piece + 1]; community++) refiner.split(community);
  });
});

/**
 * The greatest finite distance from each node, or from any. Searches from central and outlying nodes in
 * turn settle most of a real graph by bounds alone (Takes and Kosters, 2011. Determining the diameter of
 * small world networks. CIKM). Where they stop paying, the pool searches from each node that is left.
 */
import type { EdgeList } from '@/engine/graph/csr';
import { degreeOf } from '@/engine/graph/degrees';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedCopy } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import type { BothWays } from './bidirectional';
import { EccentricityBounds } from './eccentricity-bounds';
import { isShallow, searchFromEach } from './eccentricity-searches';
import { isShorter } from './lengths';
import { findRegions } from './regions';

const NONE = -1;
/** Bounding may waste this many rounds, and this share of the searches that it could save. */
const SPARE_ROUNDS = 32;
const SPARE_SHARE = 1 / 32;

interface Question extends BothWays {
  edges: EdgeList;
  /** For the diameter: a node is of no interest once it cannot beat the longest distance seen. */
  greatestOnly: boolean;
}

class Bounding {
  readonly bounds: EccentricityBounds;

  constructor(
    private readonly question: Question,
    private readonly componentOf: Int32Array,
  ) {
    this.bounds = new EccentricityBounds(question, componentOf, question.edges.directed);
  }

  isOpen(node: number): boolean {
    const { lower, upper, longest } = this.bounds;
    return isShorter(this.question.greatestOnly ? longest : lower[node], upper[node]);
  }

  /** Works on one weak component for as long as that saves searches. */
  narrow(members: Int32Array, report: (settled: number) => void): void {
    const { bounds, componentOf } = this;
    const isStrong = componentOf[members[0]] === componentOf[members[members.length - 1]];
    if (isStrong && this.settleRing(members)) return;
    const largest = members.reduce((least, node) => Math.min(least, componentOf[node]), componentOf.length);
    bounds.passUpstream(members);
    let open = this.countOpen(members);
    let credit = Number.POSITIVE_INFINITY;
    for (let round = 0; open > 0 && credit > 0; round++) {
      const central = round % 2 === 0 ? this.mostCentral(members, largest) : NONE;
      bounds.searchFrom(central === NONE ? this.mostOutlying(members) : central);
      if (!isStrong) bounds.passUpstream(members);
      const left = this.countOpen(members);
      const cost = this.costOfRound();
      credit = Math.min(credit + open - left - cost, cost * SPARE_ROUNDS + SPARE_SHARE * left);
      open = left;
      report(members.length - open);
    }
  }

  /** How many nodes the pool would settle in the time of a round, which has one thread. */
  private costOfRound(): number {
    const { edges, forward } = this.question;
    const searches = edges.directed ? 3 : 1;
    return searches * (isShallow(forward, this.bounds.longest) ? 8 : 2);
  }

  /** All the nodes of a ring are alike, so that none bounds another. */
  private settleRing(members: Int32Array): boolean {
    const { forward, edges } = this.question;
    const degree = edges.directed ? 1 : 2;
    if (forward.weights || members.some((node) => degreeOf(forward, node) !== degree)) return false;
    const eccentricity = edges.directed ? members.length - 1 : Math.floor(members.length / 2);
    for (const node of members) this.bounds.settle(node, eccentricity);
    return true;
  }

  private countOpen(members: Int32Array): number {
    let count = 0;
    for (let place = 0; place < members.length; place++) if (this.isOpen(members[place])) count++;
    return count;
  }

  /** The unsettled node of a strong component with the least lower bound, and then the most arcs. */
  private mostCentral(members: Int32Array, component: number): number {
    const { lower, upper } = this.bounds;
    let best = NONE;
    for (let place = 0; place < members.length; place++) {
      const node = members[place];
      if (this.componentOf[node] !== component || !isShorter(lower[node], upper[node])) continue;
      if (best === NONE || this.wins(lower[best] - lower[node], node, best)) best = node;
    }
    return best;
  }

  private mostOutlying(members: Int32Array): number {
    const { upper } = this.bounds;
    let best = NONE;
    for (let place = 0; place < members.length; place++) {
      const node = members[place];
      if (!this.isOpen(node)) continue;
      if (best === NONE || this.wins(upper[node] - upper[best], node, best)) best = node;
    }
    return best;
  }

  private wins(lead: number, node: number, rival: number): boolean {
    const { forward } = this.question;
    // Two infinite bounds differ by NaN, and are level too.
    return lead > 0 || (!lead && degreeOf(forward, node) > degreeOf(forward, rival));
  }
}

const boundKernel = defineKernel('eccentricity bounds', (question: Question, team) => {
  const { nodeCount } = question.edges;
  const { strong, members } = findRegions(question.edges, question.forward, team);
  const bounding = new Bounding(question, strong.of);
  for (let row = 0; row < members.offsets.length - 1; row++) {
    const [from, to] = [members.offsets[row], members.offsets[row + 1]];
    bounding.narrow(members.targets.subarray(from, to), (settled) =>
      team.progress((from + settled) / nodeCount),
    );
  }
  const open = sharedCopy(members.targets.filter((node) => bounding.isOpen(node)));
  const { upper, longest, outermost } = bounding.bounds;
  return { values: upper, open, longest, outermost };
});

async function answer(compute: Compute, question: Question) {
  const bounded = await compute.solo(boundKernel, question);
  const { open, values } = bounded;
  if (open.length > 0) await compute.team(searchFromEach, { ...question, open, values });
  return bounded;
}

export async function eccentricities(
  compute: Compute,
  edges: EdgeList,
  arcs: BothWays,
): Promise<Float64Array> {
  return (await answer(compute, { ...arcs, edges, greatestOnly: false })).values;
}

/** A node of the greatest eccentricity. The graph must have a node. */
export async function outermostNode(compute: Compute, edges: EdgeList, arcs: BothWays): Promise<number> {
  let { values, open, longest, outermost } = await answer(compute, { ...arcs, edges, greatestOnly: true });
  for (const node of open) if (values[node] > longest) [longest, outermost] = [values[node], node];
  return outermost;
}

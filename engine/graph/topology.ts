import { defineKernel } from '@/engine/parallel/kernel';
import type { Compute } from '@/engine/parallel/pool';
import { planRuns, sortRuns } from './arc-sort';
import {
  alongArcs,
  type Csr,
  type Direction,
  distinctTranspose,
  type EdgeList,
  type WeightedCsr,
} from './csr';
import { distinctArcs } from './distinct';
import { type Oriented, orient } from './oriented';

const weightsKernel = defineKernel(
  'arc weights',
  (input: { edges: EdgeList; direction: Direction; arcs: Csr; values: Float64Array }) =>
    alongArcs(input.edges, input.direction, input.arcs, input.values),
);
const neighborsKernel = defineKernel('neighbors', distinctTranspose);
const distinctKernel = defineKernel('distinct arcs', distinctArcs);
const orientKernel = defineKernel('orient', orient);

const OPPOSITE = { out: 'in', in: 'out', both: 'both' } as const;

/** Weights are kept for no more arcs than this, which take 256 MB. */
const MOST_WEIGHTS_KEPT = 2 ** 25;

/** An edge list with the views derived from it, each built on first use and then kept. */
export class Topology {
  constructor(
    readonly edges: EdgeList,
    private readonly views = new Map<string, Csr>(),
    private readonly lastWeighted: { key?: object; direction?: Direction; arcs?: WeightedCsr } = {},
  ) {}

  get nodeCount(): number {
    return this.edges.nodeCount;
  }

  get edgeCount(): number {
    return this.edges.sources.length;
  }

  get directed(): boolean {
    return this.edges.directed;
  }

  /** The same edges with direction ignored. It shares this one's views. */
  undirected(): Topology {
    return new Topology({ ...this.edges, directed: false }, this.views, this.lastWeighted);
  }

  /** Every edge as an arc, with a weight when `values` has one per edge. Undirected means `both`. */
  async arcs(compute: Compute, wanted: Direction, values?: Float64Array): Promise<WeightedCsr> {
    const { edges } = this;
    const direction = this.directed ? wanted : 'both';
    const name = `arcs ${direction}`;
    const arcs = this.views.get(name);
    if (!arcs) {
      const plan = planRuns(edges, direction, compute.threads, values);
      await compute.team(sortRuns, plan);
      this.views.set(name, { offsets: plan.arcs.offsets, targets: plan.arcs.targets });
      return plan.arcs;
    }
    if (!values) return arcs;
    return { ...arcs, weights: await compute.solo(weightsKernel, { edges, direction, arcs, values }) };
  }

  /** The same, where `key` stands for the values. The last are kept, so the caller must not change them. */
  async weightedArcs(compute: Compute, wanted: Direction, key: object, read: () => Promise<Float64Array>) {
    const direction = this.directed ? wanted : 'both';
    const last = this.lastWeighted;
    if (last.arcs && last.key === key && last.direction === direction) return last.arcs;
    last.arcs = undefined;
    const arcs = await this.arcs(compute, direction, await read());
    if (arcs.targets.length <= MOST_WEIGHTS_KEPT) Object.assign(last, { key, direction, arcs });
    return arcs;
  }

  /** The arcs if they are built already, for a kernel that gains less from them than they cost. */
  arcsAtHand(wanted: Direction): Csr | undefined {
    return this.views.get(`arcs ${this.directed ? wanted : 'both'}`);
  }

  /** N(v) with direction ignored, in any order, which is cheaper than `neighbors`. */
  async unsortedNeighbors(compute: Compute): Promise<Csr> {
    const build = async () => compute.solo(distinctKernel, await this.arcs(compute, 'both'));
    return this.views.get('neighbors both') ?? this.view('unsorted neighbors', build);
  }

  /** N(v): the distinct other nodes joined to each node, in increasing order. */
  neighbors(compute: Compute, wanted: Direction): Promise<Csr> {
    const direction = this.directed ? wanted : 'both';
    return this.view(`neighbors ${direction}`, async () =>
      compute.solo(neighborsKernel, await this.arcs(compute, OPPOSITE[direction])),
    );
  }

  /** The view for listing triangles. */
  oriented(compute: Compute): Promise<Oriented> {
    return this.view('oriented', () => compute.solo(orientKernel, this.edges));
  }

  private async view<View extends Csr>(name: string, build: () => Promise<View>): Promise<View> {
    const view = (this.views.get(name) as View | undefined) ?? (await build());
    this.views.set(name, view);
    return view;
  }
}

import { defineKernel } from '@/engine/parallel/kernel';
import type { Compute } from '@/engine/parallel/pool';
import {
  alongArcs,
  type Csr,
  type Direction,
  distinctTranspose,
  type EdgeList,
  type WeightedCsr,
} from './csr';
import { type Oriented, orient } from './oriented';
import { teamArcs } from './team-arcs';

const weightsKernel = defineKernel(
  'arc weights',
  (input: { edges: EdgeList; direction: Direction; arcs: Csr; values: Float64Array }) =>
    alongArcs(input.edges, input.direction, input.arcs, input.values),
);
const neighborsKernel = defineKernel('neighbors', distinctTranspose);
const orientKernel = defineKernel('orient', orient);

const OPPOSITE = { out: 'in', in: 'out', both: 'both' } as const;

/** An edge list with the views derived from it, each built on first use and then kept. */
export class Topology {
  constructor(
    readonly edges: EdgeList,
    private readonly views = new Map<string, Csr>(),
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
    return new Topology({ ...this.edges, directed: false }, this.views);
  }

  /** Every edge as an arc, with a weight when `values` has one per edge. Undirected means `both`. */
  async arcs(compute: Compute, wanted: Direction, values?: Float64Array): Promise<WeightedCsr> {
    const { edges } = this;
    const direction = this.directed ? wanted : 'both';
    const name = `arcs ${direction}`;
    const arcs = this.views.get(name);
    if (!arcs) {
      const built = await teamArcs(compute, edges, direction, values);
      this.views.set(name, { offsets: built.offsets, targets: built.targets });
      return built;
    }
    if (!values) return arcs;
    return { ...arcs, weights: await compute.solo(weightsKernel, { edges, direction, arcs, values }) };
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

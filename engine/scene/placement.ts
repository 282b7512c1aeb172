import type { Positions } from '@/engine/algorithms/layout/force';
import { boxAround, rangeOf } from '@/engine/algorithms/layout/points';
import { InputError } from '@/engine/core/errors';
import type { Csr, EdgeList } from '@/engine/graph/csr';
import { degreesOf } from '@/engine/graph/degrees';
import { defineKernel } from '@/engine/parallel/kernel';
import type { Compute } from '@/engine/parallel/pool';
import type { Graph } from '@/engine/store/graph';
import { findLayout } from './layouts/catalogue';
import type { Arrangement, LayoutContext, ShownLayout } from './layouts/declaration';
import { inherit } from './layouts/inherit';
import { fallBack, type Plan, planLayout } from './layouts/plan';
import type { Layout } from './layouts/schema';
import { rankEdges } from './reduce';
import type { SceneEdges } from './scene';

/** The slow part of a scene, which no style changes: where every node is, and what may be drawn. */
export interface Placement extends Positions {
  edges: SceneEdges;
  layout: ShownLayout;
}

export type Arranged = Arrangement & { fault?: string };

const drawnKernel = defineKernel(
  'drawn part',
  (input: { edges: EdgeList; arcs: Csr; positions: Positions }) =>
    rankEdges(input.edges, degreesOf(input.arcs), input.positions),
);

/** Lays out the plan's first graph. Values that turn out not to serve give the automatic layout. */
export async function arrange(plan: Plan, context: Omit<LayoutContext, 'graph'>): Promise<Arranged> {
  const [graph] = plan.graphs;
  if (graph.count('nodes') === 0) return { x: new Float32Array(), y: new Float32Array() };
  const run = ({ kind, settings }: Plan) => findLayout(kind).run({ ...context, graph }, settings);
  try {
    return await run(plan);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...(await run(fallBack(plan.graphs, error.message))), fault: error.message };
  }
}

/** The share of a picture's height that a legend may cover. */
const LOWER_PART = 0.4;
/** In pixels, for the text of a caption. */
const CAPTION_ROOM = 40;

function reachOf({ x, y, backdrop, corners = [] }: Arrangement) {
  const captions = (backdrop?.captions ?? []).map(({ x, y, align }) => ({
    x: x - (align === 'end' ? CAPTION_ROOM : 0),
    y,
  }));
  const others = [...captions, ...corners];
  const joined = (axis: 'x' | 'y', values: Float32Array) =>
    others.length > 0 ? [...values, ...others.map((point) => point[axis])] : values;
  const all = { x: joined('x', x), y: joined('y', y) };
  const bounds = x.length > 0 ? boxAround(all) : { left: 0, bottom: 0, width: 0, height: 0 };
  const isLow = (_: number, node: number) => all.y[node] <= bounds.bottom + LOWER_PART * bounds.height;
  return { bounds, lowerLeft: rangeOf(Float32Array.from(all.x).filter(isLow))[0] };
}

/** Hands the positions down to the graph that is shown, and chooses what to draw of it. */
export async function settle(plan: Plan, arranged: Arranged, compute: Compute): Promise<Placement> {
  const { x, y, kind = plan.kind, fault = plan.fault, note, backdrop } = arranged;
  let [graph] = plan.graphs;
  let positions: Positions = { x, y };
  for (const next of plan.graphs.slice(1)) {
    positions = await inherit(next, graph, positions, compute);
    graph = next;
  }
  const arcs = await graph.topology.arcs(compute, 'both');
  const edges = await compute.solo(drawnKernel, { edges: graph.topology.edges, arcs, positions });
  const isKept = plan.graphs.length > 1;
  return { ...positions, edges, layout: { kind, fault, note, isKept, backdrop, ...reachOf(arranged) } };
}

/** A worker that serves `compute` must import this module. */
export async function place(graph: Graph, layout: Layout, compute: Compute): Promise<Placement> {
  const plan = planLayout(graph, layout);
  return settle(plan, await arrange(plan, { compute, during: () => compute, checkpoint: {} }), compute);
}

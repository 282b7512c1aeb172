import { forceLayout, type LayoutInput, type Positions } from '@/engine/algorithms/layout/force';
import { degreesOf } from '@/engine/algorithms/layout/walks';
import { defineKernel } from '@/engine/parallel/kernel';
import type { Compute } from '@/engine/parallel/pool';
import type { Graph } from '@/engine/store/graph';
import { bestConnected, NODE_BUDGET, rankEdges } from './reduce';
import type { SceneEdges } from './scene';
import type { View } from './view';

/** The slow part of a scene, which no style or step changes: where every node is, and what may be drawn. */
export interface Placement extends Positions {
  rows: Int32Array;
  edges: SceneEdges;
}

const placementKernel = defineKernel('placement', (input: LayoutInput, team): Placement => {
  const positions = forceLayout(input, team);
  const degrees = degreesOf(input.graph);
  const rows = bestConnected(degrees, NODE_BUDGET);
  return { ...positions, rows, edges: rankEdges(input.edges, rows, degrees, positions) };
});

/** A worker that serves `compute` must import this module. */
export async function place(
  { topology }: Graph,
  layout: View['layout'],
  compute: Compute,
): Promise<Placement> {
  const graph = await topology.arcs(compute, 'both');
  return compute.solo(placementKernel, { edges: topology.edges, graph, seed: layout.seed });
}

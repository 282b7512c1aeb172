import { forceLayout, type LayoutInput, type Positions } from '@/engine/algorithms/layout/force';
import { countDistinct, givenLayout } from '@/engine/algorithms/layout/given';
import type { Points } from '@/engine/algorithms/layout/points';
import { degreesOf } from '@/engine/algorithms/layout/walks';
import { defineKernel } from '@/engine/parallel/kernel';
import type { Compute } from '@/engine/parallel/pool';
import { readNumbers } from '@/engine/store/arrays';
import type { Graph } from '@/engine/store/graph';
import { bestConnected, NODE_BUDGET, rankEdges } from './reduce';
import type { LayoutChoice, SceneEdges } from './scene';
import { fileColumn } from './style';
import type { View } from './view';

/** The slow part of a scene, which no style or step changes: where every node is, and what may be drawn. */
export interface Placement extends Positions {
  rows: Int32Array;
  edges: SceneEdges;
  choice: LayoutChoice;
}

interface PlacementInput extends LayoutInput {
  kind: View['layout']['kind'];
  given?: Points;
}

/** The share of nodes that need a position of their own for the file's picture to be the first one. */
const NEARLY_ALL = 0.8;

function choose({ kind, given }: PlacementInput): LayoutChoice {
  const distinct = given ? countDistinct(given) : 0;
  if (!given || distinct < 2) return undefined;
  if (kind === 'file' || kind === 'force') return kind;
  return distinct >= NEARLY_ALL * given.x.length ? 'file' : 'force';
}

/** The file's `x` and `y`, or nothing. */
export function positionColumns({ columns }: Graph) {
  const x = fileColumn(columns.nodes, 'x');
  const y = fileColumn(columns.nodes, 'y');
  return x && y ? [x, y] : [];
}

const placementKernel = defineKernel('placement', (input: PlacementInput, team): Placement => {
  const choice = choose(input);
  const given = choice === 'file' && input.given;
  const positions = given ? givenLayout(given, input.graph, input.seed) : forceLayout(input, team);
  const degrees = degreesOf(input.graph);
  const rows = bestConnected(degrees, NODE_BUDGET);
  return { ...positions, choice, rows, edges: rankEdges(input.edges, rows, degrees, positions) };
});

/** A worker that serves `compute` must import this module. */
export async function place(graph: Graph, layout: View['layout'], compute: Compute): Promise<Placement> {
  const { topology } = graph;
  const [x, y] = positionColumns(graph);
  const given = x && { x: await readNumbers(graph, 'nodes', x), y: await readNumbers(graph, 'nodes', y) };
  const arcs = await topology.arcs(compute, 'both');
  return compute.solo(placementKernel, {
    ...layout,
    seed: Number(layout.seed ?? 1),
    edges: topology.edges,
    graph: arcs,
    given,
  });
}

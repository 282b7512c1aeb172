/**
 * A position per node, inside `FRAME`: each component by multilevel forces, and then all packed side by
 * side. Only + − × ÷ and √ decide a position, so one shape and seed give the same bits on every host.
 */
import { louvain } from '@/engine/algorithms/community/louvain';
import { Random } from '@/engine/core/random';
import { type Csr, distinctTranspose, type EdgeList } from '@/engine/graph/csr';
import { degreesOf } from '@/engine/graph/degrees';
import { alone, defineKernel } from '@/engine/parallel/kernel';
import { componentsOf, MOST_COMPONENTS } from './components';
import { layOutConnected } from './multilevel';
import { type Piece, packComponents } from './pack';
import {
  boxAround,
  centre,
  clearLegendCorner,
  newPoints,
  type Points,
  scaleToFrame,
  turnToFit,
} from './points';
import { radiiFor } from './radii';
import { separate } from './separate';

export interface LayoutInput {
  edges: EdgeList;
  /** The same edges as arcs in both directions. */
  graph: Csr;
  seed: number;
}

export interface Positions {
  x: Float32Array;
  y: Float32Array;
}

export const positionsOf = ({ x, y }: Points): Positions => ({
  x: new Float32Array(x),
  y: new Float32Array(y),
});

/** Node moves for each level, shared among the components by size. */
const EFFORT = 1_500_000;
/** Finding communities takes about this share of the time. */
const COMMUNITY_SHARE = 0.1;
/** With more nodes than this, the frame has no room to keep them apart. */
const SEPARATE_LIMIT = 5000;
/** Stops two or three nodes from being flung to the edges of the frame. */
export const LARGEST_SCALE = 130;

/** For packed components, which may be mirrored. */
export function fitToFrame(points: Points): void {
  centre(points, Math.min(LARGEST_SCALE, scaleToFrame(boxAround(points))));
  clearLegendCorner(points);
}

function easeCrowding(points: Points, graph: Csr): void {
  const count = points.x.length;
  if (count > SEPARATE_LIMIT) return;
  // The gap leaves room for sizes other than by degree.
  const gap = Math.min(3, 12_000 / (count * count));
  const radii = radiiFor(degreesOf(graph), count).map((radius) => radius + gap);
  separate(points, radii);
}

export const forceLayout = defineKernel('force layout', (input: LayoutInput, team): Positions => {
  const { nodeCount } = input.edges;
  const random = new Random(input.seed);
  const communities = louvain(
    { ...input, resolution: 1 },
    alone((fraction) => team.progress(COMMUNITY_SHARE * fraction)),
  );

  const pieces: Piece[] = [];
  let placed = 0;
  const report = (nodes: number) =>
    team.progress(COMMUNITY_SHARE + ((1 - COMMUNITY_SHARE) * nodes) / nodeCount);
  const { components, rest } = componentsOf(distinctTranspose(input.graph), MOST_COMPONENTS);
  for (const { nodes, graph } of components) {
    let points = newPoints(nodes.length);
    if (nodes.length === 2) points.x[1] = 1;
    if (nodes.length > 2) {
      const communityOf = nodes.map((node) => communities.of[node]);
      points = layOutConnected(graph, communityOf, (EFFORT * nodes.length) / nodeCount, random, (fraction) =>
        report(placed + fraction * nodes.length),
      );
      turnToFit(points);
    }
    pieces.push({ ...points, nodes });
    placed += nodes.length;
  }

  const all = packComponents(pieces, rest);
  fitToFrame(all);
  easeCrowding(all, input.graph);
  return positionsOf(all);
});

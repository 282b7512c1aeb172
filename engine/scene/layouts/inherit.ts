import { type Positions, positionsOf } from '@/engine/algorithms/layout/force';
import { placeTheRest } from '@/engine/algorithms/layout/given';
import type { Points } from '@/engine/algorithms/layout/points';
import { Random } from '@/engine/core/random';
import type { Csr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import type { Compute } from '@/engine/parallel/pool';
import type { Graph } from '@/engine/store/graph';
import { sameNodesIn } from '@/engine/store/search';

const newcomersKernel = defineKernel(
  'place new nodes',
  ({ points, graph }: { points: Points; graph: Csr }) => {
    placeTheRest(points, graph, new Random(1));
    return positionsOf(points);
  },
);

/** Every node stays where it was in the graph before, and new ones go beside their neighbours. */
export async function inherit(
  graph: Graph,
  before: Graph,
  { x, y }: Positions,
  compute: Compute,
): Promise<Positions> {
  if (graph.ids.table === before.ids.table) return { x, y };
  const rows = await sameNodesIn(before, graph);
  const gather = (values: Float32Array) =>
    Float64Array.from(rows, (row) => (row < 0 ? Number.NaN : values[row]));
  const points = { x: gather(x), y: gather(y) };
  if (!rows.includes(-1)) return positionsOf(points);
  return compute.solo(newcomersKernel, { points, graph: await graph.topology.arcs(compute, 'both') });
}

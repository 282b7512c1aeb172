/** Scores of how alike two nodes' neighbourhoods are (Liben-Nowell and Kleinberg, 2007), and their means. */
import { type Csr, type EdgeList, nodeCountOf } from '@/engine/graph/csr';
import { degreesOf } from '@/engine/graph/degrees';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { commonNeighbors } from './common-neighbors';

export type Similarity = 'adamic_adar' | 'common_neighbors' | 'jaccard';

type Pairs = Pick<EdgeList, 'sources' | 'targets'>;

/** What each node adds to an Adamic–Adar score. */
export const rarities = defineKernel('rarities', (neighbors: Csr): Float64Array => {
  const sizes = degreesOf(neighbors);
  const worth = sharedFloat64(sizes.length);
  for (let node = 0; node < sizes.length; node++)
    if (sizes[node] > 1) worth[node] = 1 / Math.log(sizes[node]);
  return worth;
});

export const jaccardIndex = (common: number, oneSize: number, otherSize: number): number =>
  common === 0 ? 0 : common / (oneSize + otherSize - common);

const divideByUnions = defineKernel(
  'divide by unions',
  ({ edges, neighbors, common }: { edges: Pairs; neighbors: Csr; common: Float64Array }): Float64Array => {
    const sizes = degreesOf(neighbors);
    for (let edge = 0; edge < common.length; edge++) {
      common[edge] = jaccardIndex(common[edge], sizes[edges.sources[edge]], sizes[edges.targets[edge]]);
    }
    return common;
  },
);

export async function similarities(compute: Compute, by: Similarity, edges: Pairs, neighbors: Csr) {
  const worth = by === 'adamic_adar' ? await compute.solo(rarities, neighbors) : undefined;
  const common = await commonNeighbors(compute, { edges, neighbors, worth });
  return by === 'jaccard' ? compute.solo(divideByUnions, { edges, neighbors, common }) : common;
}

const arcsAsPairs = defineKernel('arcs as pairs', ({ offsets, targets }: Csr): Pairs => {
  const sources = sharedInt32(targets.length);
  for (let node = 0, arc = 0; arc < sources.length; node++) {
    for (const end = offsets[node + 1]; arc < end; arc++) sources[arc] = node;
  }
  return { sources, targets };
});

function meansOverArcs(rows: Csr, valueAt: (arc: number) => number): Float64Array {
  const means = sharedFloat64(nodeCountOf(rows));
  for (let node = 0; node < means.length; node++) {
    const start = rows.offsets[node];
    const end = rows.offsets[node + 1];
    let total = 0;
    for (let arc = start; arc < end; arc++) total += valueAt(arc);
    if (end > start) means[node] = total / (end - start);
  }
  return means;
}

const rowMeans = defineKernel('row means', ({ rows, values }: { rows: Csr; values: Float64Array }) =>
  meansOverArcs(rows, (arc) => values[arc]),
);

export const meanNeighborSizes = defineKernel('mean neighbor sizes', (neighbors: Csr) => {
  const sizes = degreesOf(neighbors);
  return meansOverArcs(neighbors, (arc) => sizes[neighbors.targets[arc]]);
});

/** Per node: the mean Jaccard index with its neighbours. */
export async function meanOverlaps(compute: Compute, neighbors: Csr): Promise<Float64Array> {
  const values = await similarities(
    compute,
    'jaccard',
    await compute.solo(arcsAsPairs, neighbors),
    neighbors,
  );
  return compute.solo(rowMeans, { rows: neighbors, values });
}

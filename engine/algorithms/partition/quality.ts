import { groupSizes } from '@/engine/algorithms/groups';
import { nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';

export interface PartitionQuality {
  /** The weight of the edges between parts. */
  edgeCut: number;
  totalWeight: number;
  /** How far the largest part exceeds an even share: 0.03 is 3%. */
  imbalance: number;
  /** Over all nodes, the number of other parts that each has a neighbour in. */
  communicationVolume: number;
}

interface QualityInput {
  /** Arcs in both directions. */
  graph: WeightedCsr;
  partOf: Int32Array;
  parts: number;
}

export const partitionQuality = defineKernel('partition quality', (input: QualityInput): PartitionQuality => {
  const { graph, partOf, parts } = input;
  const { offsets, targets, weights } = graph;
  const nodeCount = nodeCountOf(graph);
  const lastSeenFrom = new Int32Array(parts).fill(-1);
  let cut = 0;
  let total = 0;
  let communicationVolume = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const weight = weights ? weights[arc] : 1;
      const part = partOf[targets[arc]];
      total += weight;
      if (part === partOf[node]) continue;
      cut += weight;
      if (lastSeenFrom[part] !== node) communicationVolume++;
      lastSeenFrom[part] = node;
    }
  }
  const largest = groupSizes({ of: partOf, count: parts }).reduce((most, size) => Math.max(most, size), 0);
  const imbalance = nodeCount === 0 ? 0 : (largest * parts) / nodeCount - 1;
  return { edgeCut: cut / 2, totalWeight: total / 2, imbalance, communicationVolume };
});

import { type Grouping, groupSizes, sumByGroup } from '@/engine/algorithms/groups';
import { sum } from '@/engine/algorithms/sums';
import { type EdgeList, nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedUint8 } from '@/engine/parallel/memory';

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
  nodeWeights?: Float64Array;
}

export function imbalanceOf(grouping: Grouping, weights?: Float64Array): number {
  const loads = weights ? sumByGroup(grouping, weights) : Float64Array.from(groupSizes(grouping));
  const total = sum(loads);
  const largest = loads.reduce((most, load) => Math.max(most, load), 0);
  return total === 0 ? 0 : Math.max(0, (largest * grouping.count) / total - 1);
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
  const imbalance = imbalanceOf({ of: partOf, count: parts }, input.nodeWeights);
  return { edgeCut: cut / 2, totalWeight: total / 2, imbalance, communicationVolume };
});

/** 1 for each edge between two parts. */
export const cutEdges = defineKernel('cut edges', (input: { edges: EdgeList; partOf: Int32Array }) => {
  const { partOf } = input;
  const { sources, targets } = input.edges;
  const isCut = sharedUint8(sources.length);
  for (let edge = 0; edge < isCut.length; edge++) {
    if (partOf[sources[edge]] !== partOf[targets[edge]]) isCut[edge] = 1;
  }
  return isCut;
});

import { numberBySize } from '@/engine/algorithms/groups';
import { partitionQuality } from '@/engine/algorithms/partition/quality';
import { linearGreedy } from '@/engine/algorithms/partition/streaming';
import { countOf, formatNumber, formatPercent } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { choice, integer, number, seed, weight } from '@/engine/operations/parameters';

export const partition = defineOperation({
  id: 'partition',
  title: 'Partition',
  sentence: 'Split the nodes into parts of equal size, cutting few edges.',
  category: 'partition',
  keywords: ['split', 'divide', 'cut', 'balance', 'shard', 'machines'],
  parameters: {
    parts: integer({ label: 'Parts', help: 'How many parts to make.', min: 1, max: 1_000_000, example: 4 }),
    method: choice({
      label: 'Method',
      help: 'How nodes are assigned to parts.',
      options: { ldg: 'Streaming greedy (LDG)' },
    }).default('ldg'),
    imbalance: number({
      label: 'Imbalance',
      help: 'How far a part may exceed an even share: 0.03 allows 3%.',
      min: 0,
    }).default(0.03),
    weight,
    seed,
  },
  outputs: { partition: { title: 'Part', show: 'color' } },
  reference: {
    formula: 'Parts 0 … K − 1 of at most ⌈(1 + imbalance) · n ÷ K⌉ nodes, direction ignored.',
    cost: 'O(n + m).',
    paper: 'Stanton and Kliot (2012). Streaming graph partitioning for large distributed graphs. KDD.',
  },
  async run(context, { parts, imbalance, ...parameters }) {
    const { nodeCount } = context.topology;
    if (parts > nodeCount) context.warn(`There are fewer nodes than parts, so some parts are empty.`);
    const graph = await context.arcs('both', await context.amounts('edges', parameters.weight));
    const capacity = Math.ceil(((1 + imbalance) * nodeCount) / parts);
    const labels = await context.compute.solo(linearGreedy, {
      graph,
      parts,
      capacity,
      seed: parameters.seed,
    });
    const partOf = numberBySize(labels, parts).of;
    const quality = await context.compute.solo(partitionQuality, { graph, partOf, parts });
    const share = formatPercent(quality.edgeCut / (quality.totalWeight || 1));
    const cut = parameters.weight
      ? `a weight of ${formatNumber(quality.edgeCut)}`
      : countOf(quality.edgeCut, 'edge');
    return {
      columns: { partition: partOf },
      summary: {
        parts,
        edge_cut: quality.edgeCut,
        imbalance: quality.imbalance,
        communication_volume: quality.communicationVolume,
      },
      finding: `${countOf(parts, 'part')}, cutting ${cut} (${share})`,
    };
  },
});

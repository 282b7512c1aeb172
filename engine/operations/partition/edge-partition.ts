import { numberBySize } from '@/engine/algorithms/groups';
import { imbalanceOf } from '@/engine/algorithms/partition/quality';
import { vertexCut } from '@/engine/algorithms/partition/vertex-cut';
import { countOf, formatNumber } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { allowance, imbalance, parts } from './balance';

export const edgePartition = defineOperation({
  id: 'edge_partition',
  title: 'Edge partition',
  sentence: 'Split the edges into parts of equal size, so that few nodes belong to several parts.',
  category: 'partition',
  keywords: ['split', 'vertex cut', 'replication', 'shard', 'machines', 'hubs'],
  parameters: { parts, imbalance },
  outputs: { edge_partition: { title: 'Edge part', on: 'edges', show: 'color' } },
  reference: {
    formula:
      'Parts 0 … K − 1 of at most ⌈(1 + imbalance) · m ÷ K⌉ edges, direction ignored. In file order, an edge joins the emptiest part with room that holds both its ends, or else its end of lower degree, or else its other end, or else any. `replication_factor` is the mean number of parts that a node with edges appears in, and `imbalance` the largest part ÷ an even share − 1.',
    cost: 'One greedy pass: O(m · K) at worst.',
    paper:
      'Gonzalez, Low, Gu, Bickson and Guestrin (2012). PowerGraph: distributed graph-parallel computation on natural graphs. OSDI.',
  },
  async run(context, balance) {
    const { edges, edgeCount } = context.topology;
    if (balance.parts > edgeCount) context.warn('There are fewer edges than parts, so some parts are empty.');
    const { partOf, replicationFactor } = await context.compute.solo(vertexCut, {
      edges,
      arcs: await context.arcs('both'),
      parts: balance.parts,
      capacity: Math.ceil(allowance(edgeCount, balance)),
    });
    const { of, count } = numberBySize(partOf, balance.parts);
    return {
      columns: { edge_partition: of },
      summary: {
        replication_factor: replicationFactor,
        imbalance: imbalanceOf({ of, count: balance.parts }),
      },
      finding: `${countOf(count, 'part')}, with a node in ${formatNumber(replicationFactor)} of them on average`,
    };
  },
});

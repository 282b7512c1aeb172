import { farness } from '@/engine/algorithms/centrality/closeness';
import { countOf } from '@/engine/core/words';
import { SPEED, searchSeconds } from '@/engine/operations/effort';
import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { choice, length } from '@/engine/operations/parameters';
import { closenessScores, simpleGraph } from './path-measures';

export const closeness = defineOperation({
  id: 'closeness',
  title: 'Closeness',
  sentence: 'Who can reach everyone else in the fewest steps.',
  category: 'centrality',
  keywords: ['near', 'central', 'reach', 'distance', 'spread', 'accessible'],
  parameters: {
    length,
    variant: choice({
      label: 'Formula',
      help: 'The formulas rank nodes alike when every node can reach every other.',
      options: {
        wasserman_faust: 'Scaled by the share reached (Wasserman–Faust)',
        classic: '1 ÷ mean distance',
        inverse_sum: '1 ÷ total distance',
      },
      advanced: true,
    }).default('wasserman_faust'),
  },
  outputs: { closeness: { title: 'Closeness', show: 'size' } },
  reference: {
    formula:
      'With r other nodes reached from v at total distance S: `wasserman_faust` is (r ÷ S)·(r ÷ (n − 1)), `classic` is r ÷ S and `inverse_sum` is 1 ÷ S. It is 0 when S = 0.',
    cost: 'Breadth-first search from 32 nodes at once, across the pool: O(n·m). With `length`, Dijkstra from each node: O(n·m·log n). A forest takes linear time.',
    paper:
      'Wasserman and Faust (1994). Social Network Analysis: Methods and Applications. Cambridge University Press.',
  },
  effort(graph, { length }) {
    // The estimate counts hops, so it does not stand in for a run with lengths.
    if (length) return { seconds: searchSeconds(graph, graph.nodeCount, SPEED.byLength) };
    return {
      seconds: searchSeconds(graph, graph.nodeCount, SPEED.manyAtOnce),
      estimate: { offer: 'Estimate it instead', op: 'effective_closeness', params: {} },
    };
  },
  async run(context, { length, variant }) {
    const sums = await farness(
      context.compute,
      await simpleGraph(context, await context.amounts('edges', length)),
    );
    const stuck = sums.reached.filter((count, node) => count > 0 && sums.distances[node] === 0).length;
    if (stuck > 0)
      context.warn(`Closeness is given as 0 for ${countOf(stuck, 'node')} whose every distance is 0.`);
    const scores = closenessScores(sums, variant);
    return { columns: { closeness: scores }, finding: await highest(context, scores) };
  },
});

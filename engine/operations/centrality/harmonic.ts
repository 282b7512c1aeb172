import { harmonic as computeHarmonic } from '@/engine/algorithms/centrality/closeness';
import { SPEED, searchSeconds } from '@/engine/operations/effort';
import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { length } from '@/engine/operations/parameters';
import { simpleGraph } from './path-measures';

export const harmonic = defineOperation({
  id: 'harmonic',
  title: 'Harmonic centrality',
  sentence: 'Who has the most others close by, even when the graph is in pieces.',
  category: 'centrality',
  keywords: ['near', 'closeness', 'central', 'reach', 'distance', 'disconnected'],
  parameters: { length },
  outputs: { harmonic: { title: 'Harmonic centrality', show: 'size' } },
  reference: {
    formula: 'Σ 1 ÷ d(v, u) over the nodes u that v reaches. Nodes at distance 0 add nothing.',
    cost: 'Breadth-first search from 32 nodes at once, across the pool: O(n·m). With `length`, Dijkstra from each node: O(n·m·log n). A forest without zero lengths takes near-linear time, to a relative 1e-12.',
    paper: 'Boldi and Vigna (2014). Axioms for centrality. Internet Mathematics.',
  },
  effort: (graph, { length }) => ({
    seconds: searchSeconds(graph, graph.nodeCount, length ? SPEED.byLength : SPEED.manyAtOnce),
  }),
  async run(context, { length }) {
    const simple = await simpleGraph(context, await context.amounts('edges', length));
    if (simple.successors.weights?.includes(0)) {
      context.warn(
        'Some edges have length 0. Nodes at distance 0 from each other add nothing to each other’s score.',
      );
    }
    const scores = await computeHarmonic(context.compute, simple);
    return { columns: { harmonic: scores }, finding: await highest(context, scores) };
  },
});

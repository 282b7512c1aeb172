import { circulation } from '@/engine/algorithms/centrality/circulation';
import { eigenvector as computeEigenvector } from '@/engine/algorithms/centrality/spectral';
import { Topology } from '@/engine/graph/topology';
import type { StepContext } from '@/engine/operations/context';
import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { weight } from '@/engine/operations/parameters';
import { relativeWeights, warnUnlessConverged } from './iteration';

/** An edge of weight zero passes nothing on, so it closes no cycle and connects nothing. */
async function inspect({ compute, topology }: StepContext, weights: Float64Array | undefined) {
  let live = topology;
  if (weights?.includes(0)) {
    const { edges } = topology;
    const keep = (ends: Int32Array) => ends.filter((_, edge) => weights[edge] > 0);
    live = new Topology({ ...edges, sources: keep(edges.sources), targets: keep(edges.targets) });
  }
  return compute.solo(circulation, {
    outgoing: await live.arcs(compute, 'out'),
    incoming: await live.arcs(compute, 'in'),
  });
}

export const eigenvector = defineOperation({
  id: 'eigenvector',
  title: 'Eigenvector centrality',
  sentence: 'Who is well connected to others who are themselves well connected.',
  category: 'centrality',
  keywords: ['important', 'influence', 'prestige', 'central', 'well connected', 'bonacich'],
  parameters: { weight },
  outputs: { eigenvector: { title: 'Eigenvector centrality', show: 'size' } },
  reference: {
    formula:
      'λ·x(v) = Σ w(u→v)·x(u) for the largest λ, with Σ x² = 1: the limit from equal scores, until a round changes them by less than 1e-10 in total. A directed graph without a cycle gets zeros.',
    cost: 'Shifted power iteration across the pool, which settles on bipartite and periodic graphs too: O(n + m) a round. Long, thin graphs converge slowly, and stop with a warning.',
    paper:
      'Bonacich (1972). Factoring and weighting approaches to status scores and clique identification. Journal of Mathematical Sociology.',
  },
  async run(context, parameters) {
    const { directed, nodeCount } = context.topology;
    const weights = await relativeWeights(context, parameters.weight);
    const { hasCycle, isConnected } = await inspect(context, weights);
    if (directed && !hasCycle && nodeCount > 0) {
      context.warn('The graph is acyclic, so every node scores 0. Ignore direction, or use PageRank.');
      const zeros = new Float64Array(nodeCount);
      return {
        columns: { eigenvector: zeros },
        summary: { iterations: 0 },
        finding: await highest(context, zeros),
      };
    }
    if (!isConnected) {
      context.warn(
        directed
          ? 'The graph is not strongly connected, so nodes that its dominant component cannot reach score next to 0. PageRank has no such gap.'
          : 'The graph is not connected, so nodes outside its dominant component score next to 0. PageRank has no such gap.',
      );
    }
    const { scores, ...outcome } = await computeEigenvector(
      context.compute,
      await context.arcs('in', weights),
    );
    warnUnlessConverged(context, outcome, 'Treat them as rough, or use PageRank.');
    return {
      columns: { eigenvector: scores },
      summary: { iterations: outcome.iterations },
      finding: await highest(context, scores),
    };
  },
});

import { hits as computeHits } from '@/engine/algorithms/centrality/spectral';
import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { weight } from '@/engine/operations/parameters';
import { relativeWeights, warnUnlessConverged } from './iteration';

export const hits = defineOperation({
  id: 'hits',
  title: 'Hubs and authorities',
  sentence: 'Who is a trusted source (an authority), and who points to the best sources (a hub).',
  category: 'centrality',
  keywords: ['hits', 'hub', 'authority', 'citations', 'sources', 'important'],
  parameters: { weight },
  outputs: { hub: { title: 'Hub' }, authority: { title: 'Authority', show: 'size' } },
  reference: {
    formula:
      'From equal hub scores, repeat authority(v) = Σ w(u→v)·hub(u) and then hub(u) = Σ w(u→v)·authority(v), scaling each to sum to 1, until a round changes them by less than 1e-10 in total. Without edges, all nodes score alike.',
    cost: 'Power iteration across the pool: O(n + m) a round. Long, thin graphs converge slowly, and stop with a warning.',
    paper: 'Kleinberg (1999). Authoritative sources in a hyperlinked environment. Journal of the ACM.',
  },
  async run(context, parameters) {
    const weights = await relativeWeights(context, parameters.weight);
    const incoming = await context.arcs('in', weights);
    const outgoing = context.topology.directed ? await context.arcs('out', weights) : incoming;
    const { hub, authority, ...outcome } = await computeHits(context.compute, incoming, outgoing);
    warnUnlessConverged(context, outcome, 'Treat them as rough, or use PageRank.');
    const hasEdges = weights ? weights.some((value) => value > 0) : context.topology.edgeCount > 0;
    if (!hasEdges && hub.length > 0) context.warn('No edge carries any weight, so all nodes score alike.');
    return {
      columns: { hub, authority },
      summary: { iterations: outcome.iterations },
      finding: (await highest(context, authority)).replace(/^Highest/, 'Top authorities'),
    };
  },
});

import { likeliestLinks } from '@/engine/algorithms/structure/link-prediction';
import { defineOperation } from '@/engine/operations/operation';
import { choice, integer } from '@/engine/operations/parameters';

export const predictLinks = defineOperation({
  id: 'predict_links',
  title: 'Predict links',
  sentence: 'The pairs that are not linked yet but look as if they should be.',
  category: 'link',
  keywords: ['missing', 'suggest', 'recommend', 'people you may know', 'future', 'likely'],
  parameters: {
    by: choice({
      label: 'Score',
      help: 'How to judge a pair by the neighbours that it shares.',
      options: {
        adamic_adar: 'Adamic–Adar: rare ones count more',
        common_neighbors: 'Common neighbours: their number',
        jaccard: 'Jaccard: their share',
      },
    }).default('adamic_adar'),
    top: integer({ label: 'Pairs', help: 'How many of the best to list.', min: 1, max: 100_000 }).default(
      100,
    ),
  },
  table: 'nodes',
  reference: {
    formula:
      'Scores each pair with no edge in either direction as `adamic_adar`, `common_neighbors` or `jaccard` would. The table lists the `top` best once each, earlier node first, with ties in node order. Pairs that share no neighbour are never listed.',
    cost: 'Paths of two edges, across the pool: at most O(Σ |N(v)|²). Nodes that cannot reach the list are skipped.',
    paper: 'Liben-Nowell and Kleinberg (2007). The link-prediction problem for social networks. JASIST 58.',
  },
  effort: ({ nodeCount, edgeCount }) => ({ seconds: (2e-8 * edgeCount ** 2) / Math.max(1, nodeCount) }),
  async run(context, { by, top }) {
    const links = await likeliestLinks(context.compute, await context.neighbors(), by, top);
    const ends = links.flatMap(({ source, target }) => [source, target]);
    const ids = await context.ids(ends);
    const likeliest = (await context.labels(ends.slice(0, 2))).join(' – ');
    return {
      table: links.map(({ score }, row) => ({ source: ids[2 * row], target: ids[2 * row + 1], score })),
      summary: { count: links.length },
      finding: links.length === 0 ? 'No unlinked pair shares a neighbour' : `Likeliest: ${likeliest}`,
    };
  },
});

import { type Similarity, similarities } from '@/engine/algorithms/structure/similarity';
import { mean } from '@/engine/algorithms/sums';
import { highestEdge } from '@/engine/operations/findings';
import { defineOperation, type Operation, type Reference } from '@/engine/operations/operation';
import { neighbors } from '@/engine/operations/parameters';

type Description = Pick<Operation, 'title' | 'sentence' | 'keywords'> & Omit<Reference, 'cost'>;

function defineSimilarity(id: Similarity, { formula, paper, ...wording }: Description): Operation {
  const type = id === 'common_neighbors' ? 'integer' : 'number';
  return defineOperation<{ neighbors: typeof neighbors }, string>({
    id,
    ...wording,
    category: 'link',
    parameters: { neighbors },
    outputs: { [id]: { title: wording.title, on: 'edges', type, show: 'size' } },
    reference: {
      formula: `${formula} Parallel edges score alike, and a loop compares N(v) with itself. \`average\` is the mean over all edges.`,
      cost: 'Each edge reads the shorter of its two lists, across the pool: O(m√m).',
      paper,
    },
    async run(context, parameters) {
      const near = await context.neighbors(parameters.neighbors);
      const scores = await similarities(context.compute, id, context.topology.edges, near);
      return {
        columns: { [id]: scores },
        summary: { average: mean(scores) },
        finding: await highestEdge(context, scores),
      };
    },
  });
}

export const commonNeighbors = defineSimilarity('common_neighbors', {
  title: 'Common neighbours',
  sentence: 'How many neighbours the two ends of each link share.',
  keywords: ['mutual friends', 'common neighbors', 'shared', 'tie strength', 'similar'],
  formula: '|N(u) ∩ N(v)| for the edge from u to v.',
  paper: 'Liben-Nowell and Kleinberg (2007). The link-prediction problem for social networks. JASIST 58.',
});

export const adamicAdar = defineSimilarity('adamic_adar', {
  title: 'Adamic–Adar',
  sentence: "How much each link's two ends share, where a rare neighbour counts for more than a popular one.",
  keywords: ['mutual friends', 'shared', 'tie strength', 'similar'],
  formula: 'Σ 1 ÷ ln |N(w)| over w in N(u) ∩ N(v), skipping any w with fewer than two neighbours.',
  paper: 'Adamic and Adar (2003). Friends and neighbors on the Web. Social Networks 25.',
});

export const jaccard = defineSimilarity('jaccard', {
  title: 'Jaccard similarity',
  sentence: 'What share of their neighbours the two ends of each link have in common.',
  keywords: ['overlap', 'mutual friends', 'weak ties', 'tie strength', 'similar'],
  formula: '|N(u) ∩ N(v)| ÷ |N(u) ∪ N(v)|, or 0 when both are empty.',
  paper: 'Jaccard (1912). The distribution of the flora in the alpine zone. New Phytologist 11.',
});

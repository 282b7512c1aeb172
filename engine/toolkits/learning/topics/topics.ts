import { defineOperation } from '@/engine/operations/operation';
import { column, integer, number, seed } from '@/engine/operations/parameters';
import '@/engine/toolkits/learning/kernels';
import { looksTwoMode } from '@/engine/toolkits/learning/offers';
import { mostRounds, sideParameters, tries } from '@/engine/toolkits/learning/parameters';

const prior = (label: string, help: string) => number({ label, help, min: 1e-6, max: 1000, advanced: true });

export const topics = defineOperation({
  id: 'topics',
  title: 'Topics',
  sentence: 'Finds the themes in documents that are linked to their words.',
  category: 'learning',
  keywords: ['lda', 'latent dirichlet allocation', 'topic model', 'themes', 'text', 'documents', 'words'],
  parameters: {
    k: integer({ label: 'Topics', help: 'How many topics to find.', min: 1, max: 1000 }).default(10),
    weight: column({
      on: 'edges',
      numeric: true,
      label: 'Word count',
      help: 'A column that says how often the word occurs. Without one, every edge counts 1.',
    }).optional(),
    top: integer({ label: 'Words per topic', help: 'How many words to list.', min: 1, max: 100 }).default(8),
    alpha: prior('Alpha', 'Higher lets a document mix more topics.').default(0.1),
    beta: prior('Beta', 'Higher lets a topic spread over more words.').default(0.01),
    tolerance: number({
      label: 'Tolerance',
      help: 'It stops once a round moves less than this share of the words to other topics.',
      min: 0,
      advanced: true,
    }).default(0.001),
    iterations: mostRounds(300),
    tries: tries(4),
    ...sideParameters('documents', 'words'),
    seed,
  },
  outputs: {
    topics: { title: 'Topic', type: 'integer', show: 'color' },
    topic_share: { title: 'Share of its topic' },
    topic_mix: { title: 'Share of each topic', type: 'list' },
  },
  table: 'nodes',
  reference: {
    formula:
      'Latent Dirichlet allocation with `k` topics and symmetric priors `alpha` and `beta`. `topic_mix` is the share of a document’s or word’s occurrences in each topic, and `topics` the topic with the most. Topics are numbered from 0 by falling occurrences. Of `tries` random starts, that of the lowest perplexity is kept.',
    cost: 'Collapsed variational Bayes (CVB0): O(m·k) a round, and as much memory.',
    paper: 'Blei, Ng and Jordan (2003). Latent Dirichlet allocation. Journal of Machine Learning Research 3.',
  },
  effort: ({ edgeCount }, { k, tries }) => ({ seconds: (100 * edgeCount * k * tries) / 1e8 }),
  isOffered: looksTwoMode,
  run: async (context, given) => (await import('./run')).runTopics(context, given),
});

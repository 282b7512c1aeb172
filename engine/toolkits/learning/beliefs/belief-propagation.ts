import { defineOperation } from '@/engine/operations/operation';
import { column, number, weight } from '@/engine/operations/parameters';
import '@/engine/toolkits/learning/kernels';
import { hasKnownClasses } from '@/engine/toolkits/learning/offers';
import { mostRounds } from '@/engine/toolkits/learning/parameters';

export const beliefPropagation = defineOperation({
  id: 'belief_propagation',
  title: 'Belief propagation',
  sentence: 'From the few nodes whose label is known, works out how likely each label is for the rest.',
  category: 'learning',
  keywords: [
    'classify',
    'semi-supervised',
    'guess',
    'fill in',
    'infer',
    'probability',
    'markov random field',
  ],
  parameters: {
    label: column({
      on: 'nodes',
      label: 'Known labels',
      help: 'A column that is empty wherever the label is unknown.',
    }),
    affinity: number({
      label: 'Affinity',
      help: 'How many times likelier an edge makes it that its ends agree. Below 1, they tend to differ.',
      min: 0.001,
      max: 1000,
    }).default(1.5),
    weight,
    damping: number({
      label: 'Damping',
      help: 'The share of each old message that is kept. Raise it if the beliefs do not settle.',
      min: 0,
      max: 0.99,
      advanced: true,
    }).default(0),
    tolerance: number({
      label: 'Tolerance',
      help: 'It stops once no message’s logarithm changes by more than this.',
      min: 0,
      advanced: true,
    }).default(1e-9),
    iterations: mostRounds(200),
  },
  outputs: {
    belief_propagation: { title: 'Likeliest label', show: 'color' },
    confidence: { title: 'Confidence' },
  },
  reference: {
    formula:
      'The marginals of a Potts model: a labelling that keeps the known labels has a probability in proportion to `affinity` to the power of the weight of the edges whose ends agree. Direction and loops are ignored. Exact on a forest, and an approximation where there are cycles. Each label gets a column `p_LABEL`. `confidence` is the highest of them, and a node where two labels tie for it has no likeliest label.',
    cost: 'Sum-product message passing: O(m·labels) a round, and as much memory.',
    paper: 'Pearl (1988). Probabilistic Reasoning in Intelligent Systems. Morgan Kaufmann.',
  },
  effort: ({ edgeCount }) => ({ seconds: edgeCount / 1e5 }),
  isOffered: (graph) => graph.edgeCount > 0 && hasKnownClasses(graph),
  run: async (context, given) => (await import('./run')).runBeliefs(context, given),
});

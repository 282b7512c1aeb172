import { wattsStrogatz as wattsStrogatzKernel } from '@/engine/algorithms/generators/watts-strogatz';
import { InputError } from '@/engine/core/errors';
import { integer, number } from '@/engine/operations/parameters';
import { defineGenerator, nodeCount } from './generator';

export const wattsStrogatz = defineGenerator({
  id: 'watts_strogatz',
  title: 'Small world',
  sentence: 'A ring of close neighbours with a few random shortcuts (Watts–Strogatz).',
  keywords: ['watts', 'strogatz', 'lattice', 'random', 'shortcuts'],
  parameters: {
    n: nodeCount(300),
    k: integer({
      label: 'Neighbours',
      help: 'How many each node starts with, half on each side.',
      min: 0,
      example: 6,
    }),
    beta: number({
      label: 'Rewiring',
      help: 'The chance that an edge becomes a shortcut.',
      min: 0,
      max: 1,
      example: 0.03,
    }),
  },
  reference: {
    formula:
      'Each node of a ring is joined to its k ÷ 2 nearest on each side. Each edge then, with probability beta, moves its far end to a random node that is not yet a neighbour.',
    cost: 'O(nk).',
    paper: "Watts and Strogatz (1998). Collective dynamics of 'small-world' networks. Nature 393.",
  },
  edgeCount: ({ n, k }) => n * Math.floor(k / 2),
  generate(context, { n, k, beta, directed, seed }) {
    if (n > 0 && k >= n)
      throw new InputError(`Among ${n} nodes none can have ${k} neighbours: k must be below n.`);
    if (k % 2 === 1)
      context.warn(`Neighbours come in pairs, one on each side, so each node starts with ${k - 1}.`);
    return context.compute.solo(wattsStrogatzKernel, { n, reach: Math.floor(k / 2), beta, directed, seed });
  },
});

import { defineOperation } from '@/engine/operations/operation';
import { describeReach, formatDistance, measureFrom, source } from './from-source';

export const bfs = defineOperation({
  id: 'bfs',
  title: 'Hops from a node',
  sentence: 'How many steps it takes to get from one node to each of the others.',
  category: 'path',
  keywords: [
    'breadth-first search',
    'degrees of separation',
    'reach',
    'levels',
    'depth',
    'how far',
    'descendants',
    'ancestors',
    'downstream',
    'reachable',
    'depends on',
  ],
  parameters: { source },
  outputs: { bfs: { title: 'Hops', show: 'shade' } },
  reference: {
    formula:
      'The fewest edges on a path from `source`; null where there is no path. `reached` counts the source too, and `farthest` is the greatest value.',
    cost: 'Breadth-first search, direction-optimising on an undirected graph: O(n + m).',
    paper: 'Beamer, Asanović and Patterson (2012). Direction-optimizing breadth-first search. SC12.',
  },
  async run(context, parameters) {
    const start = await context.node(parameters.source);
    const { distances, reached, farthest } = await measureFrom(context, start);
    return {
      columns: { bfs: distances },
      summary: { reached, farthest },
      finding: await describeReach(context, start, reached, formatDistance(farthest)),
    };
  },
});

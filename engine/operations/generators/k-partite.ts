import { multipartite, pairsOfParts } from '@/engine/algorithms/generators/parts';
import { integer } from '@/engine/operations/parameters';
import { defineGenerator } from './generator';
import { MAX_PARTS, partOfEachNode, partOutput, partSizes, sizeParameters } from './parts';

export const kPartite = defineGenerator({
  id: 'k_partite',
  title: 'Multipartite',
  sentence: 'Groups whose members link to everyone outside and no one inside.',
  keywords: ['bipartite', 'complete', 'two-mode', 'sides', 'turan'],
  parameters: {
    parts: integer({
      label: 'Parts',
      help: 'Two make a bipartite graph.',
      min: 0,
      max: MAX_PARTS,
      example: 3,
    }),
    ...sizeParameters(3, 5),
  },
  outputs: partOutput,
  reference: {
    formula:
      'Each part has a size drawn evenly from `min_size` to `max_size`. Every two nodes of different parts are joined, each way when directed.',
    cost: 'O(n + m).',
  },
  edgeCount: (given) =>
    pairsOfParts({ sizes: partSizes(given.parts, given), directed: given.directed }).between,
  async generate({ compute }, given) {
    const sizes = partSizes(given.parts, given);
    const edges = await compute.solo(multipartite, { sizes, directed: given.directed });
    return { ...edges, part: partOfEachNode(sizes, edges.nodeCount) };
  },
});

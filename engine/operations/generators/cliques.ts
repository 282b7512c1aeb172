import { expectedCliqueEdges, linkedCliques } from '@/engine/algorithms/generators/parts';
import { integer } from '@/engine/operations/parameters';
import { chance, defineGenerator } from './generator';
import { MAX_PARTS, partOfEachNode, partOutput, partSizes, sizeParameters } from './parts';

export const cliques = defineGenerator({
  id: 'cliques',
  title: 'Linked cliques',
  sentence: 'Tight groups with a few links between them.',
  keywords: ['communities', 'planted partition', 'caveman', 'block model', 'clusters', 'random'],
  parameters: {
    count: integer({
      label: 'Cliques',
      help: 'How many groups to make.',
      min: 0,
      max: MAX_PARTS,
      example: 8,
    }),
    ...sizeParameters(8, 16),
    missing: chance('Missing inside', 'The chance that an edge inside a clique is left out.').default(0),
    connect: chance('Cliques joined', 'The chance that two cliques are joined.').default(0.5),
    density: chance('Density between', 'The chance of each edge between two joined cliques.').default(0.02),
  },
  outputs: partOutput,
  reference: {
    formula:
      'Each clique has a size drawn evenly from `min_size` to `max_size`, and lacks each of its edges with probability `missing`. Two cliques are joined with probability `connect`, and then each pair of their nodes is an edge with probability `density`. When directed, each direction is drawn on its own.',
    cost: 'O(n + m), by geometric skipping.',
  },
  edgeCount: (given) => expectedCliqueEdges({ ...given, sizes: partSizes(given.count, given) }),
  async generate({ compute }, given) {
    const sizes = partSizes(given.count, given);
    const edges = await compute.solo(linkedCliques, { ...given, sizes });
    return { ...edges, part: partOfEachNode(sizes, edges.nodeCount) };
  },
});

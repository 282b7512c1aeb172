import { coreDecomposition } from '@/engine/algorithms/structure/cores';
import { countOf, formatNumber } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';

export const core = defineOperation({
  id: 'core',
  title: 'Core number',
  sentence: 'How deep each node lies in the densely linked heart of the graph.',
  category: 'structure',
  keywords: ['k-core', 'coreness', 'shell', 'periphery', 'inner circle', 'degeneracy', 'dense'],
  parameters: {},
  outputs: { core: { title: 'Core number', show: 'size' } },
  reference: {
    formula:
      'The largest k for which v lies in a subgraph where every node has at least k neighbours, over N(v). `degeneracy` is the highest core number, and `innermost` how many nodes have it.',
    cost: 'Peeling by least degree: O(n + m).',
    paper: 'Seidman (1983). Network structure and minimum degree. Social Networks 5.',
  },
  async run({ compute, topology }) {
    const neighbors = await topology.unsortedNeighbors(compute);
    const { core, degeneracy, innermost } = await compute.solo(coreDecomposition, neighbors);
    return {
      columns: { core },
      summary: { degeneracy, innermost },
      finding: `The innermost is the ${formatNumber(degeneracy)}-core, with ${countOf(innermost, 'node')}`,
    };
  },
});

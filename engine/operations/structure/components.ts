import { type Grouping, groupSizes } from '@/engine/algorithms/groups';
import { weakComponents } from '@/engine/algorithms/structure/components';
import { strongComponents } from '@/engine/algorithms/structure/strong-components';
import { countOf } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';

function describe(components: Grouping, noun: string) {
  const { count } = components;
  const largest = groupSizes(components)[0] ?? 0;
  const detail = count > 1 ? `, the largest with ${countOf(largest, 'node')}` : '';
  return { summary: { count, largest }, finding: countOf(count, noun) + detail };
}

export const wcc = defineOperation({
  id: 'wcc',
  title: 'Connected components',
  sentence: 'The separate pieces of the graph, with no link from one to another.',
  category: 'structure',
  keywords: [
    'islands',
    'pieces',
    'disconnected',
    'weakly connected',
    'fragments',
    'reachable',
    'is it connected',
  ],
  parameters: {},
  outputs: { wcc: { title: 'Component', show: 'color' } },
  reference: {
    formula:
      'Two nodes share a component when a path joins them, direction ignored. Components are numbered from 0, largest first.',
    cost: 'Union-find over the edges: nearly O(n + m).',
    paper:
      'Tarjan and van Leeuwen (1984). Worst-case analysis of set union algorithms. Journal of the ACM 31.',
  },
  async run({ compute, topology }) {
    const arcs = topology.arcsAtHand('both');
    const components = await compute.solo(weakComponents, { ...topology.edges, arcs });
    return { columns: { wcc: components.of }, ...describe(components, 'component') };
  },
});

export const scc = defineOperation({
  id: 'scc',
  title: 'Strong components',
  sentence: 'The groups in which every node can reach every other by following the arrows.',
  category: 'structure',
  keywords: ['strongly connected', 'cycles', 'circular', 'mutual', 'feedback', 'reachable'],
  parameters: {},
  outputs: { scc: { title: 'Strong component', show: 'color' } },
  reference: {
    formula:
      'Two nodes share a component when a directed path leads from each to the other. Without direction these are the connected components. They are numbered from 0, largest first.',
    cost: 'One depth-first search: O(n + m).',
    paper: 'Tarjan (1972). Depth-first search and linear graph algorithms. SIAM Journal on Computing 1.',
  },
  async run(context) {
    const { compute, topology } = context;
    const components = topology.directed
      ? await compute.solo(strongComponents, await context.arcs('out'))
      : await compute.solo(weakComponents, topology.edges);
    return { columns: { scc: components.of }, ...describe(components, 'strong component') };
  },
});

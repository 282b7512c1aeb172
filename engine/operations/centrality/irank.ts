import { pagerank } from '@/engine/algorithms/centrality/pagerank';
import { groupSizes } from '@/engine/algorithms/groups';
import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { column } from '@/engine/operations/parameters';
import { sharedFloat64 } from '@/engine/parallel/memory';
import { damping, initial, iterations, stoppingAfter, warnUnlessConverged } from './iteration';

export const irank = defineOperation({
  id: 'irank',
  title: 'iRank',
  sentence: 'Who is important when every kind of node gets an equal say, however many there are of it.',
  category: 'centrality',
  keywords: ['important', 'rank', 'pagerank', 'kinds', 'collections', 'balanced'],
  parameters: {
    group: column({
      on: 'nodes',
      label: 'Kind of node',
      help: 'A column that says which group each node is in.',
    }),
    damping,
    initial,
    iterations,
  },
  outputs: { irank: { title: 'iRank', show: 'size' } },
  reference: {
    formula:
      'r(v) = (1 − d) ÷ g(v) + d·(Σ r(u) ÷ out(u) + s ÷ n) over the edges u→v, where d is the damping, g(v) the size of v’s group and s the rank in nodes with no way out. The ranks sum to the number of groups. Nodes without a value form one group. The rounds start from 1 ÷ g(v), or from `initial` as it is.',
    cost: 'As PageRank: O(n + m) a round.',
  },
  async run(context, { group, damping, initial, iterations }) {
    const groups = await context.groups(group);
    const sizes = groupSizes(groups);
    const teleport = sharedFloat64(groups.of.length);
    for (let node = 0; node < teleport.length; node++)
      teleport[node] = 1 / (groups.count * sizes[groups.of[node]]);
    const start = (await context.amounts('nodes', initial))?.map((rank) => rank / groups.count) ?? teleport;
    const options = { ...stoppingAfter(iterations), damping, teleport, initial: start, spreadSinks: true };
    const walk = await pagerank(context.compute, await context.arcs('in'), options);
    if (iterations === undefined) warnUnlessConverged(context, walk, 'Lower the damping.');
    const ranks = walk.ranks.map((rank) => rank * groups.count);
    return {
      columns: { irank: ranks },
      summary: { iterations: walk.iterations, groups: groups.count },
      finding: await highest(context, ranks),
    };
  },
});

import { eccentricities } from '@/engine/algorithms/paths/eccentricity';
import { formatNumber } from '@/engine/core/words';
import { SPEED, searchSeconds } from '@/engine/operations/effort';
import { defineOperation } from '@/engine/operations/operation';
import { length } from '@/engine/operations/parameters';
import { formatDistance } from './from-source';
import { readNetwork } from './network';

export const eccentricity = defineOperation({
  id: 'eccentricity',
  title: 'Eccentricity',
  sentence: 'How far each node is from the farthest node that it can reach.',
  category: 'path',
  keywords: ['centre', 'periphery', 'outlying', 'remote', 'radius', 'farthest', 'worst case'],
  parameters: { length },
  outputs: { eccentricity: { title: 'Eccentricity', show: 'shade' } },
  reference: {
    formula:
      'The greatest finite distance from v; 0 when v reaches no other node. `least` and `greatest` are over all nodes.',
    cost: 'Searches from a few nodes bound the rest, and the pool searches from those left unsettled: n searches at worst, on graphs whose nodes are all alike.',
    paper: 'Takes and Kosters (2013). Computing the eccentricity distribution of large graphs. Algorithms 6.',
  },
  effort: (graph, { length }) => ({
    seconds: searchSeconds(graph, graph.nodeCount / 10, length ? SPEED.byLength : SPEED.byHops),
  }),
  async run(context, { length }) {
    const values = await eccentricities(
      context.compute,
      context.topology.edges,
      await readNetwork(context, length),
    );
    const greatest = values.reduce((most, value) => Math.max(most, value), 0);
    const least = values.reduce((fewest, value) => Math.min(fewest, value), greatest);
    const most = formatDistance(greatest, length);
    const spread =
      formatNumber(least) === formatNumber(greatest)
        ? `${most} from every node`
        : `From ${formatNumber(least)} to ${most}`;
    return {
      columns: { eccentricity: values },
      summary: { least, greatest },
      finding: values.length === 0 ? 'No nodes to measure' : spread,
    };
  },
});

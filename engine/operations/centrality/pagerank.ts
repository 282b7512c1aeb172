import { pagerank as computePagerank } from '@/engine/algorithms/centrality/pagerank';
import { sum } from '@/engine/algorithms/sums';
import { InputError } from '@/engine/core/errors';
import { formatNumber, quoted } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { highest } from '@/engine/operations/findings';
import { defineOperation } from '@/engine/operations/operation';
import { column, flag, number, weight } from '@/engine/operations/parameters';
import { damping, initial, iterations, stoppingAfter, UNTIL_SETTLED } from './iteration';

/** A node column scaled to sum to 1. */
async function distribution(context: StepContext, name: string | undefined) {
  const values = await context.amounts('nodes', name);
  if (!values?.length) return undefined;
  const total = sum(values);
  if (total === 0) throw new InputError(`Column ${quoted(String(name))} is zero on every node.`);
  for (let node = 0; node < values.length; node++) values[node] /= total;
  return values;
}

export const pagerank = defineOperation({
  id: 'pagerank',
  title: 'PageRank',
  sentence: 'Who is important, counting a link from someone important for more.',
  category: 'centrality',
  keywords: [
    'important',
    'influence',
    'rank',
    'central',
    'prestige',
    'random walk',
    'influencers',
    'key players',
    'leaders',
  ],
  parameters: {
    weight,
    damping,
    personalize: column({
      on: 'nodes',
      numeric: true,
      label: 'Restart at',
      help: 'A column that says how likely the walker is to start afresh at each node.',
      advanced: true,
    }).optional(),
    initial,
    unscaled: flag({
      label: 'Start from them as they are',
      help: 'Otherwise the starting ranks are scaled to sum to 1.',
      advanced: true,
    }).default(false),
    tolerance: number({
      label: 'Tolerance',
      help: 'Stop when a round changes the ranks by less than this in total.',
      min: 0,
      advanced: true,
    }).default(UNTIL_SETTLED.tolerance),
    iterations,
  },
  outputs: { pagerank: { title: 'PageRank', show: 'size' } },
  reference: {
    formula:
      'r(v) = (1 − d)·t(v) + d·(Σ r(u)·w(u→v) ÷ out(u) + s·t(v)), where d is the damping, t the restart distribution and s the rank in nodes with no way out. The ranks sum to 1. `iterations` is the number of rounds run.',
    cost: 'Power iteration across the pool: O(n + m) a round, and about 150 rounds at most with the defaults. From 5,000 nodes up, momentum cuts that to about 45 if the graph is undirected or lists every edge both ways. The last round is always a plain one.',
    paper:
      'Page, Brin, Motwani and Winograd (1999). The PageRank citation ranking: bringing order to the web. Stanford InfoLab.',
  },
  async run(context, parameters) {
    const incoming = await context.arcsWeightedBy('in', parameters.weight);
    const isFixed = parameters.iterations !== undefined;
    const { ranks, iterations, converged } = await computePagerank(context.compute, incoming, {
      damping: parameters.damping,
      ...stoppingAfter(parameters.iterations, parameters.tolerance),
      isSymmetric: !context.topology.directed,
      teleport: await distribution(context, parameters.personalize),
      initial: parameters.unscaled
        ? await context.amounts('nodes', parameters.initial)
        : await distribution(context, parameters.initial),
    });
    if (!converged && !isFixed) {
      context.warn(
        `PageRank did not converge in ${formatNumber(iterations)} rounds. Lower the damping or raise the tolerance.`,
      );
    }
    return { columns: { pagerank: ranks }, summary: { iterations }, finding: await highest(context, ranks) };
  },
});

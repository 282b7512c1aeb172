import { propagationCoarsening } from '@/engine/algorithms/community/propagation-coarsening';
import { compact, firstMembers, type Grouping, groupSizes } from '@/engine/algorithms/groups';
import { mergeEdges } from '@/engine/algorithms/transforms/merge-edges';
import { countOf, freeName, quoted } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation } from '@/engine/operations/operation';
import { column, weight } from '@/engine/operations/parameters';
import type { Side } from '@/engine/store/columns';
import { storeGraph } from '@/engine/store/graph';
import { readTextAt, sharedValues } from '@/engine/store/grouped';
import { checkTotals } from './outcome';

interface NamedGroups {
  groups: Grouping;
  ids: string[];
}

/** Neither a missing value nor empty text can be an id. */
const BLANK_IDS = new Map([
  [null, '(none)'],
  ['', '(empty)'],
]);

async function groupsByValue(context: StepContext, name: string): Promise<NamedGroups> {
  const groups = await context.groups(name);
  const by = context.read('nodes', name);
  const values = await readTextAt(context.wholeGraph(), by, firstMembers(groups), context.job.signal);
  for (const [blank, id] of BLANK_IDS) {
    const group = values.indexOf(blank);
    if (group < 0) continue;
    const free = freeName(
      id,
      values.filter((value) => value !== null),
    );
    context.warn(`The nodes with no ${quoted(by.name)} form the group ${quoted(free)}.`);
    values[group] = free;
  }
  return { groups, ids: values as string[] };
}

async function groupsByPropagation(context: StepContext): Promise<NamedGroups> {
  const input = { edges: context.topology.edges, idOrder: await context.nodesInIdOrder() };
  const labels = await context.compute.solo(propagationCoarsening, input);
  const groups = compact(labels);
  const namesakes = firstMembers(groups).map((node) => labels[node]);
  const ids = await readTextAt(
    context.wholeGraph(),
    context.read('nodes', 'id'),
    namesakes,
    context.job.signal,
  );
  return { groups, ids: ids as string[] };
}

export const coarsen = defineOperation({
  id: 'coarsen',
  title: 'Collapse groups',
  sentence: 'Turns each group into one node, to show how the groups are linked.',
  category: 'transform',
  keywords: ['coarsen', 'contract', 'quotient', 'aggregate', 'overview', 'metanodes', 'group by', 'zoom out'],
  parameters: {
    by: column({
      on: 'nodes',
      label: 'Group by',
      help: 'Nodes with the same value become one. Without a column, close neighbours do.',
    }).optional(),
    weight,
  },
  outputs: {
    size: { title: 'Members', show: 'size' },
    weight: { title: 'Weight', on: 'edges', show: 'size' },
  },
  reshapes: true,
  reference: {
    formula:
      "A node per value of `by`, with that value as its id and its number of members as `size`. Edges between two groups merge, and `weight` is their number or their sum; edges inside a group are dropped. Other columns keep a value where all members share it. Without `by`, groups come from SparklingGraph's label-propagation coarsening, each named by its label.",
    cost: 'O(n + m), once the groups are known.',
  },
  async run(context, parameters) {
    const { topology, compute, job } = context;
    const before = context.wholeGraph();
    const weights = await context.amounts('edges', parameters.weight);
    const { groups, ids } =
      parameters.by === undefined
        ? await groupsByPropagation(context)
        : await groupsByValue(context, parameters.by);
    const { edges, totals, into, loops } = await compute.solo(mergeEdges, {
      graph: topology.edges,
      weights,
      groups,
    });
    checkTotals(totals);
    function carried(side: Side, replaced: string, groupOf: Int32Array) {
      const columns = before.columns[side].filter(({ name }) => name.toLowerCase() !== replaced);
      return sharedValues(before, columns, groupOf, job.signal);
    }
    const graph = (await storeGraph(context.store, { edges, ids }))
      .withColumns('nodes', await carried('nodes', 'size', groups.of))
      .withColumns('edges', await carried('edges', 'weight', into));
    return {
      graph,
      columns: { size: groupSizes(groups), weight: totals },
      summary: { nodes: groups.count, edges: totals.length, edges_inside: loops },
      finding: `${countOf(topology.nodeCount, 'node')} in ${countOf(groups.count, 'group')}, joined by ${countOf(totals.length, 'edge')}`,
    };
  },
});

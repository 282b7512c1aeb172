import type { Kept } from '@/engine/algorithms/transforms/subgraph';
import { InputError } from '@/engine/core/errors';
import type { EdgeList } from '@/engine/graph/csr';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation } from '@/engine/operations/operation';
import { choice, flag, number, sql, text, texts } from '@/engine/operations/parameters';
import { rowsMeeting } from '@/engine/operations/users-sql';
import { sharedUint8 } from '@/engine/parallel/memory';
import type { Side } from '@/engine/store/columns';
import { applyRule, type Rule } from '@/engine/store/filters/rule';
import { Graph } from '@/engine/store/graph';
import { keptPart } from './outcome';
import { subgraphOf, withoutOrphans } from './subgraph';

/** The Filter tab sets these, so a step's form folds them away. */
const folded = (label: string, help: string) => ({ label, help, advanced: true });

/** Drops from `kept` the rows that fail the column's tests. */
async function testColumn(context: StepContext, kept: Kept, name: string, on: Side | undefined, rule: Rule) {
  const side = on ?? (!context.find('nodes', name) && context.find('edges', name) ? 'edges' : 'nodes');
  const passes = await applyRule(context.wholeGraph(), side, context.read(side, name), rule);
  if (!passes) return;
  const before = kept[side];
  if (before) for (let row = 0; row < passes.length; row++) passes[row] &= before[row];
  kept[side] = passes;
}

/** 1 for each node at an end of an edge that stays. */
function linkedNodes({ nodeCount, sources, targets }: EdgeList, { nodes, edges }: Kept): Uint8Array {
  const linked = sharedUint8(nodeCount);
  for (let edge = 0; edge < sources.length; edge++) {
    if (edges?.[edge] === 0 || nodes?.[sources[edge]] === 0 || nodes?.[targets[edge]] === 0) continue;
    linked[sources[edge]] = 1;
    linked[targets[edge]] = 1;
  }
  return linked;
}

export const filter = defineOperation({
  id: 'filter',
  title: 'Filter',
  sentence: 'Keeps only the nodes and edges that meet a condition.',
  category: 'transform',
  keywords: ['where', 'subset', 'subgraph', 'remove', 'hide', 'keep', 'threshold', 'select', 'time', 'range'],
  parameters: {
    nodes: sql({
      label: 'Keep nodes where',
      help: "A SQL condition on id and the nodes' columns, such as degree > 2 AND country = 'FR'.",
    }).optional(),
    edges: sql({
      label: 'Keep edges where',
      help: "A SQL condition on source, target and the edges' columns, such as weight >= 5.",
    }).optional(),
    column: text(folded('Column', 'The column that the tests below look at.')).optional(),
    on: choice({
      ...folded('Column of', 'Whose column it is. Left out, the nodes are tried first.'),
      options: { nodes: 'Nodes', edges: 'Edges' },
    }).optional(),
    min: number(folded('At least', 'The lowest number that stays.')).optional(),
    max: number(folded('At most', 'The highest number that stays.')).optional(),
    from: text(
      folded('From', 'The first date that stays, such as 2004 or 2004-05-31 13:30, in UTC.'),
    ).optional(),
    to: text(folded('To', 'The last date that stays, all of it: 2004-05 includes 31 May.')).optional(),
    values: texts(folded('One of', 'The values that stay, separated by commas.')).optional(),
    text: text(folded('Contains', 'Text that the value must contain, in any letter case.')).optional(),
    regex: flag(folded('Regular expression', 'Read that text as a regular expression.')).default(false),
    missing: flag(folded('No value', 'Let rows without a value pass.')).default(false),
    invert: flag(folded('Invert', 'Keep the rows that fail the column’s tests instead.')).default(false),
    drop_isolated: flag(folded('Drop lone nodes', 'Also drop the nodes left with no edge.')).default(false),
  },
  reshapes: true,
  keepsPositions: true,
  reference: {
    formula:
      'A node stays where `nodes` is true. An edge stays where `edges` is true and both its ends stay. Null counts as false. Both conditions see the graph before the filter, and may use window functions and subqueries over `nodes` and `edges`. With `column`, a row must also pass every test that is given, bounds included. Regular expressions have RE2 syntax.',
    cost: 'O(n + m), and whatever the conditions take.',
  },
  async run(context, { nodes, edges, column, on, drop_isolated, ...rule }) {
    const kept: Kept = {
      nodes: nodes === undefined ? undefined : await rowsMeeting(context, 'nodes', nodes),
      edges: edges === undefined ? undefined : await rowsMeeting(context, 'edges', edges),
    };
    const { min, max, from, to, values, text: wanted } = rule;
    if (column !== undefined) {
      await testColumn(context, kept, column, on, rule);
    } else if (rule.missing || [min, max, from, to, values, wanted].some((test) => test !== undefined)) {
      throw new InputError('Name the column that the filter should test.');
    } else if (!kept.nodes && !kept.edges && !drop_isolated) {
      context.warn('With no condition, everything stays.');
    }
    // A range is dragged or played, and its picture must hold still meanwhile.
    const picksNodes = kept.nodes !== undefined && [min, max, from, to].every((end) => end === undefined);
    if (drop_isolated) kept.nodes = linkedNodes(context.topology.edges, await withoutOrphans(context, kept));
    const graph = await subgraphOf(context, kept);
    if (graph.count('nodes') === 0 && !kept.nodes?.includes(1) && context.topology.nodeCount > 0) {
      context.warn('No node meets the condition, so the graph is empty.');
    }
    const isChosenPart = picksNodes && graph.count('nodes') < context.topology.nodeCount;
    return keptPart(context, isChosenPart ? new Graph(graph.store, { ...graph, isChosenPart }) : graph);
  },
});

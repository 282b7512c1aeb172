import { formatNumber, quoted } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation } from '@/engine/operations/operation';
import { file } from '@/engine/operations/parameters';
import type { Side } from '@/engine/store/columns';
import { findDifferences } from '@/engine/store/differences';
import { blendColumns, type Overlay, type Union } from '@/engine/store/union';
import { MAX_LISTED, nameItems, uniteWithFile, warnIfCut } from './second-graph';

const CHANGES = ['added', 'removed', 'changed'] as const;
type Status = (typeof CHANGES)[number] | 'same';

function statusOf({ ownCount, otherRows }: Overlay, isChanged: Uint8Array, item: number): Status {
  if (item >= ownCount) return 'added';
  if (otherRows[item] < 0) return 'removed';
  return isChanged[item] ? 'changed' : 'same';
}

function warnOfLoneColumns(context: StepContext, union: Union, side: Side): void {
  const own = union.graph.columns[side];
  const { otherColumns } = union[side];
  const lacking = (columns: typeof own, from: typeof own) =>
    columns.filter(({ name }) => !from.some((other) => other.name.toLowerCase() === name.toLowerCase()));
  const lone = [...lacking(own, otherColumns), ...lacking(otherColumns, own)].filter(
    ({ origin }) => origin === 'file',
  );
  if (lone.length === 0) return;
  const names = lone.slice(0, 8).map(({ name }) => quoted(name));
  context.warn(
    `Columns of the ${side} that only one graph has were not compared: ${names.join(', ')}${lone.length > 8 ? ', …' : '.'}`,
  );
}

async function compareSide(context: StepContext, union: Union, side: Side) {
  warnOfLoneColumns(context, union, side);
  const cells = await findDifferences(union, side, 'own IS DISTINCT FROM other', MAX_LISTED);
  const values = Array.from(cells.isChanged, (_, item) => statusOf(union[side], cells.isChanged, item));
  const counts = { added: 0, removed: 0, changed: 0, same: 0 };
  const listed = cells.first.map(({ item, column, own, other }) => ({
    item,
    column,
    before: own,
    after: other,
  }));
  const whole: number[] = [];
  for (const [item, status] of values.entries()) {
    counts[status]++;
    if ((status === 'added' || status === 'removed') && whole.length < MAX_LISTED) whole.push(item);
  }
  const entries = [
    ...whole.map((item) => ({ item, column: null, before: null, after: null })),
    ...listed,
  ].slice(0, MAX_LISTED);
  const names = await nameItems(
    union.graph,
    side,
    entries.map(({ item }) => item),
  );
  const parts = CHANGES.filter((change) => counts[change] > 0).map(
    (change) => `${formatNumber(counts[change])} ${change}`,
  );
  return {
    columns: await context.store.addColumns([{ name: 'compare', title: 'Change', origin: 'step', values }]),
    rows: entries.map(({ item, ...cell }, index) => ({ change: values[item], ...names[index], ...cell })),
    differences: counts.added + counts.removed + cells.count,
    summary: Object.fromEntries(CHANGES.map((change) => [`${change}_${side}`, counts[change]])),
    words: parts.join(', ') || 'the same',
  };
}

export const compare = defineOperation({
  id: 'compare',
  title: 'Compare with another graph',
  sentence: 'Shows what another version of the graph adds, removes and changes.',
  category: 'transform',
  keywords: ['diff', 'difference', 'changes', 'versions', 'before and after'],
  parameters: { file: file({ label: 'Newer graph', help: 'In any format that Weft reads.' }) },
  outputs: { compare: { title: 'Change', show: 'color' } },
  table: 'rows',
  reshapes: true,
  reference: {
    formula: `Hands on the union, matched as by \`merge\`. On nodes and on edges, \`compare\` is "added" for what only the file has, "removed" for what it lacks, "changed" where a column that both have differs, and otherwise "same". Columns keep this graph's values. The table lists up to ${formatNumber(MAX_LISTED)} differences of nodes and as many of edges.`,
    cost: 'Hash joins and a sort: O((n + m) log m).',
  },
  async run(context, { file }) {
    const union = await uniteWithFile(context, file);
    const [nodes, edges] = [
      await compareSide(context, union, 'nodes'),
      await compareSide(context, union, 'edges'),
    ];
    const table = [...nodes.rows, ...edges.rows];
    warnIfCut(context, table.length, nodes.differences + edges.differences);
    return {
      graph: await blendColumns(
        union,
        ({ ownCount }) => `if(item < ${ownCount}, own, other)`,
        context.job.signal,
      ),
      stored: { nodes: nodes.columns, edges: edges.columns },
      table,
      summary: { ...nodes.summary, ...edges.summary },
      finding: table.length > 0 ? `Nodes: ${nodes.words}. Edges: ${edges.words}` : 'No differences',
    };
  },
});

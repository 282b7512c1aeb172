import { countOf, formatNumber } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { choice, file } from '@/engine/operations/parameters';
import type { Side } from '@/engine/store/columns';
import { findDifferences } from '@/engine/store/differences';
import { blendColumns, type Union } from '@/engine/store/union';
import { MAX_LISTED, nameItems, uniteWithFile, warnIfCut } from './second-graph';

async function mergeSide(union: Union, side: Side) {
  const { count, first } = await findDifferences(union, side, 'own <> other', MAX_LISTED);
  const names = await nameItems(
    union.graph,
    side,
    first.map(({ item }) => item),
  );
  return {
    added: union.graph.count(side) - union[side].ownCount,
    conflicts: count,
    rows: first.map(({ column, own, other }, index) => ({
      ...names[index],
      column,
      in_graph: own,
      in_file: other,
    })),
  };
}

export const merge = defineOperation({
  id: 'merge',
  title: 'Merge another graph',
  sentence: 'Adds the nodes and edges of another file, matching nodes by id.',
  category: 'transform',
  keywords: ['union', 'combine', 'append', 'add file', 'import', 'conflicts'],
  parameters: {
    file: file({ label: 'Graph file', help: 'In any format that Weft reads.' }),
    prefer: choice({
      label: 'Where values conflict, keep',
      help: 'The table lists every conflict either way.',
      options: { graph: "This graph's", file: "The file's" },
    }).default('graph'),
  },
  table: 'rows',
  reshapes: true,
  reference: {
    formula: `The union: nodes match by id, and edges by their ends, parallel edges in order. What is new comes last, and the direction is this graph's. Columns match by name, and a missing value is filled from the other side. Two different values are a conflict, which \`prefer\` settles. The table lists up to ${formatNumber(MAX_LISTED)} conflicts of nodes and as many of edges.`,
    cost: 'Hash joins and a sort: O((n + m) log m).',
  },
  async run(context, { file, prefer }) {
    const union = await uniteWithFile(context, file);
    const [nodes, edges] = [await mergeSide(union, 'nodes'), await mergeSide(union, 'edges')];
    const value = prefer === 'graph' ? 'coalesce(own, other)' : 'coalesce(other, own)';
    const graph = await blendColumns(union, () => value, context.job.signal);
    const conflicts = nodes.conflicts + edges.conflicts;
    const table = [...nodes.rows, ...edges.rows];
    if (conflicts > 0) context.warn(`Kept the ${prefer}'s value in ${countOf(conflicts, 'conflict')}.`);
    warnIfCut(context, table.length, conflicts);
    return {
      graph,
      table,
      summary: {
        nodes: graph.count('nodes'),
        edges: graph.count('edges'),
        added_nodes: nodes.added,
        added_edges: edges.added,
        conflicts,
      },
      finding: `Added ${countOf(nodes.added, 'node')} and ${countOf(edges.added, 'edge')}, with ${countOf(conflicts, 'conflict')}`,
    };
  },
});

import { countOf, formatNumber } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { choice, sql, text } from '@/engine/operations/parameters';
import { graphForSql } from '@/engine/operations/users-sql';
import { isNumeric, type Side, type StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { evaluateColumn } from '@/engine/store/sql/evaluate';

async function describeValues(graph: Graph, side: Side, column: StoredColumn) {
  const { table, field, type } = column;
  const [{ present, low, high, different, truths }] = await graph.database.rows(
    `SELECT count(${field}) AS present, min(${field}) AS low, max(${field}) AS high,
       ${type === 'text' ? `count(DISTINCT ${field})` : 0} AS different,
       ${type === 'boolean' ? `count(*) FILTER (${field})` : 0} AS truths FROM ${table}`,
  );
  const noun = side === 'nodes' ? 'node' : 'edge';
  const missing = graph.count(side) - (present as number);
  let words = countOf(different as number, 'different value');
  if (type === 'boolean')
    words = `True for ${formatNumber(truths as number)} of ${countOf(graph.count(side), noun)}`;
  if (isNumeric(column) && present)
    words = `From ${formatNumber(low as number)} to ${formatNumber(high as number)}`;
  if (!present) return { missing, finding: 'No values' };
  return { missing, finding: missing > 0 ? `${words}; no value for ${countOf(missing, noun)}` : words };
}

export const compute = defineOperation({
  id: 'compute',
  title: 'Calculate a column',
  sentence: 'Makes a new column from a formula over the others.',
  category: 'transform',
  keywords: ['formula', 'expression', 'derive', 'sql', 'new column', 'ratio', 'normalize', 'rank', 'convert'],
  parameters: {
    expression: sql({
      label: 'Formula',
      help: 'A SQL expression, such as ln(1 + degree) or rank() OVER (ORDER BY pagerank DESC).',
      example: 'row_number() OVER ()',
    }),
    on: choice({
      label: 'For each',
      help: 'Where the column goes.',
      options: { nodes: 'Node', edges: 'Edge' },
    }).default('nodes'),
    as: text({ label: 'Column name', help: 'What to call the result.' }).optional(),
  },
  outputs: { compute: { title: 'Calculated' } },
  reference: {
    formula:
      'One DuckDB expression, evaluated for each node over `id` and its columns, or for each edge over `source`, `target` and its columns. Window functions and subqueries over `nodes` and `edges` work. NaN and infinity become null, and anything but a number or a truth value becomes text.',
    cost: 'O(n) or O(m), and whatever the expression takes.',
  },
  async run(context, { expression, on }) {
    const graph = graphForSql(context, expression);
    const values = await evaluateColumn(graph, on, expression, context.job.signal);
    const column: StoredColumn = { ...values, name: 'compute', title: 'Calculated', origin: 'step' };
    const { missing, finding } = await describeValues(graph, on, column);
    return { stored: { [on]: [column] }, summary: { type: column.type, missing }, finding };
  },
});

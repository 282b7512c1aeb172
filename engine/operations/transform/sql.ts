import { countOf, formatNumber, quoted } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { integer, sql } from '@/engine/operations/parameters';
import { graphForSql } from '@/engine/operations/users-sql';
import { evaluateQuery, headerOf, type QueryResult, rowsOf } from '@/engine/store/sql/evaluate';

function findingOf({ columns, rows, isCut }: QueryResult): string {
  if (isCut) return `The first ${countOf(rows.length, 'row')}`;
  if (rows.length !== 1 || columns.length !== 1) return countOf(rows.length, 'row');
  const [[value]] = rows;
  if (typeof value === 'string') return `One value: ${quoted(value)}`;
  return `One value: ${typeof value === 'number' ? formatNumber(value) : value}`;
}

export const sqlQuery = defineOperation({
  id: 'sql',
  title: 'SQL query',
  sentence: 'Asks any question of the nodes and edges tables.',
  category: 'transform',
  keywords: ['select', 'query', 'duckdb', 'group by', 'count', 'table', 'pivot'],
  parameters: {
    query: sql({
      label: 'Query',
      help: 'One SELECT over nodes (id, …) and edges (source, target, …).',
      example: 'SELECT source, count(*) AS edges FROM edges GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10',
    }),
    limit: integer({
      label: 'Most rows',
      help: 'Rows beyond this are left out.',
      min: 1,
      max: 1_000_000,
      advanced: true,
    }).default(100_000),
  },
  table: 'rows',
  reference: {
    formula:
      'One DuckDB SELECT over `nodes` (`id` and its columns) and `edges` (`source`, `target` and its columns), which changes nothing. Ids are text. NaN and infinity become null. After a join or GROUP BY, only ORDER BY makes the order of the rows repeatable.',
    cost: 'Whatever the query takes.',
  },
  async run(context, { query, limit }) {
    const result = await evaluateQuery(graphForSql(context, query), query, limit, context.job.signal);
    const { rows, isCut } = result;
    if (isCut)
      context.warn(`The query has more than ${countOf(limit, 'row')}. Raise the limit to see the rest.`);
    return {
      table: rowsOf(result),
      header: headerOf(result),
      summary: { rows: rows.length },
      finding: findingOf(result),
    };
  },
});

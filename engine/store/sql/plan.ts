/** DuckDB's plan names whatever a query would read, however the SQL spells it or hides it in a view. */
import { InputError } from '@/engine/core/errors';
import type { Database } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';

interface Operator {
  name: string;
  children: Operator[];
  extra_info?: { Table?: string };
}

/** Operators that start a plan with constants, or with rows from elsewhere in the same plan. */
const SELF_CONTAINED = new Set(
  `DUMMY_SCAN EMPTY_RESULT EXPRESSION_SCAN COLUMN_DATA_SCAN CHUNK_SCAN RANGE GENERATE_SERIES UNNEST REPEAT
   REPEAT_ROW CTE_SCAN REC_CTE_SCAN REC_REC_CTE_SCAN DELIM_SCAN HASH_GROUP_BY`.split(/\s+/),
);

function leavesOf(operator: Operator): Operator[] {
  return operator.children.length === 0 ? [operator] : operator.children.flatMap(leavesOf);
}

/** Whether all the rows of a SELECT come from these tables. It is not run. */
export async function readsOnly(database: Database, select: string, tables: string[]): Promise<boolean> {
  const [{ explain_value }] = await database.rows(`EXPLAIN (FORMAT JSON) ${select}`);
  const roots: Operator[] = JSON.parse(explain_value as string);
  return roots.flatMap(leavesOf).every(({ name, extra_info }) => {
    const kind = name.trim();
    return kind === 'SEQ_SCAN' ? tables.includes(extra_info?.Table ?? '') : SELF_CONTAINED.has(kind);
  });
}

/** Refuses a SELECT unless it reads only the graph's own tables. */
export async function checkPlan(graph: Graph, select: string): Promise<void> {
  if (!(await readsOnly(graph.database, select, graph.tables())))
    throw new InputError('SQL here reads only nodes and edges, and this reads something else.');
}

/** DuckDB's plan names whatever a query would read, however the SQL spells it or hides it in a view. */
import { InputError } from '@/engine/core/errors';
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

/** Refuses a SELECT, without running it, unless all its rows come from the graph's own tables. */
export async function checkPlan(graph: Graph, select: string): Promise<void> {
  const [{ explain_value }] = await graph.database.rows(`EXPLAIN (FORMAT JSON) ${select}`);
  const roots: Operator[] = JSON.parse(explain_value as string);
  const columns = [graph.ids, ...graph.columns.nodes, ...graph.columns.edges];
  const ownTables = new Set([graph.ends, ...columns.map(({ table }) => table)]);
  for (const { name, extra_info } of roots.flatMap(leavesOf)) {
    const kind = name.trim();
    const isAllowed = kind === 'SEQ_SCAN' ? ownTables.has(extra_info?.Table ?? '') : SELF_CONTAINED.has(kind);
    if (!isAllowed)
      throw new InputError('SQL here reads only nodes and edges, and this reads something else.');
  }
}

import { asText } from './casts';
import type { StoredColumn } from './columns';
import { gatherRows } from './derive';
import type { Graph } from './graph';

/** The values of some rows, as text. */
export async function readTextAt(graph: Graph, column: StoredColumn, rows: Int32Array, signal: AbortSignal) {
  const [{ table, field }] = await gatherRows(graph, [column], rows, signal);
  const found = await graph.database.rows(`SELECT ${asText(field, column.type)} AS value FROM ${table}`);
  await graph.store.drop(table);
  return found.map(({ value }) => value as string | null);
}

/**
 * Columns with a row per group: the value that all its members share, or else null. A column in which no
 * group agrees is left out. `groupOf` is -1 for a row in no group.
 */
export async function sharedValues(
  { store }: Graph,
  columns: readonly StoredColumn[],
  groupOf: Int32Array,
  signal: AbortSignal,
): Promise<StoredColumn[]> {
  if (columns.length === 0) return [];
  const groups = await store.tableFromArrays({ group_number: groupOf });
  const shared: StoredColumn[] = [];
  for (const column of columns) {
    const { field } = column;
    const table = await store.tableFromQuery(
      `SELECT CASE WHEN count(${field}) = count(*) AND min(${field}) = max(${field}) THEN min(${field}) END AS ${field}
       FROM ${groups} POSITIONAL JOIN ${column.table} WHERE group_number >= 0
       GROUP BY group_number ORDER BY group_number`,
      signal,
    );
    const [{ agreed }] = await store.database.rows(`SELECT count(${field}) AS agreed FROM ${table}`);
    if (agreed) shared.push({ ...column, table });
  }
  await store.drop(groups);
  return shared;
}

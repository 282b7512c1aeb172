import { KEY_NAMES, type Place, type Side } from './columns';
import type { Graph } from './graph';

export interface Sort {
  column: string;
  descending: boolean;
}

/** The rows' numbers in sorted order. Missing values come last, and ties keep their order. */
export async function sortRows(graph: Graph, side: Side, { column, descending }: Sort): Promise<Int32Array> {
  const direction = `${descending ? 'DESC' : 'ASC'} NULLS LAST`;
  const order = new Int32Array(graph.count(side));
  if (KEY_NAMES[side].includes(column)) {
    const { table, field } = graph.ids;
    const from = side === 'nodes' ? `${table} n` : `${graph.ends} e JOIN ${table} n ON n.rowid = e.${column}`;
    const row = side === 'nodes' ? 'n.rowid' : 'e.rowid';
    // Ids are text, but readers expect 9 before 10.
    const keys = `TRY_CAST(n.${field} AS DOUBLE) ${direction}, n.${field} ${direction}`;
    await graph.database.fill(`SELECT ${row}::INTEGER FROM ${from} ORDER BY ${keys}, ${row}`, [order]);
  } else {
    const { table, field } = graph.column(side, column);
    const sql = `SELECT rowid::INTEGER FROM ${table} ORDER BY ${field} ${direction}, rowid`;
    await graph.database.fill(sql, [order]);
  }
  return order;
}

export async function highestRows(graph: Graph, { table, field }: Place, limit: number): Promise<number[]> {
  const rows = await graph.database.rows(
    `SELECT rowid AS number FROM ${table} WHERE ${field} IS NOT NULL ORDER BY ${field} DESC, rowid LIMIT ${limit}`,
  );
  return rows.map(({ number }) => number as number);
}

/** 1 for the highest value. Equal values share a rank. */
export async function rankOf(graph: Graph, { table, field }: Place, row: number): Promise<number> {
  const [{ higher }] = await graph.database.rows(
    `SELECT count(*) AS higher FROM ${table} WHERE ${field} > (SELECT ${field} FROM ${table} WHERE rowid = ${row})`,
  );
  return (higher as number) + 1;
}

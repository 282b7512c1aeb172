import { KEY_NAMES, type Side, type StoredColumn } from './columns';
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

/** Scores that differ only by rounding error, as on a ring, count as equal. */
const tolerance = (value: string, { type }: StoredColumn) =>
  type === 'number' ? `1e-12 * abs(${value})` : '0';

/** Rows with the column's least value lead nothing, so a column of equal values has none. */
export async function highestRows(graph: Graph, column: StoredColumn, limit: number): Promise<number[]> {
  const { table, field } = column;
  const rows = await graph.database.rows(
    `SELECT rowid AS number FROM ${table}
     WHERE ${field} > (SELECT min(${field}) + ${tolerance(`min(${field})`, column)} FROM ${table})
     ORDER BY ${field} DESC, rowid LIMIT ${limit}`,
  );
  return rows.map(({ number }) => number as number);
}

/** Rank 1 is the highest value, and equal values share one. When all are equal there is no rank. */
export async function standingOf(graph: Graph, column: StoredColumn, row: number) {
  const { table, field } = column;
  const [{ higher, lower, total }] = await graph.database.rows(
    `SELECT count(*) FILTER (${field} > own + slack) AS higher, count(*) FILTER (${field} < own - slack) AS lower,
       count(${field}) AS total
     FROM ${table}, (SELECT ${field} AS own, ${tolerance(field, column)} AS slack FROM ${table} WHERE rowid = ${row})`,
  );
  const others = Number(higher) + Number(lower);
  return others === 0 ? undefined : { rank: Number(higher) + 1, isShared: Number(total) - others > 1 };
}

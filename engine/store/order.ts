import { KEY_NAMES, type Side, type StoredColumn } from './columns';
import type { Graph } from './graph';

export interface Sort {
  column: string;
  descending: boolean;
}

/** A counting sort. Joining every edge to its id and sorting the text takes many times the time and memory. */
function edgesByEnd(ends: Int32Array, nodeOrder: Int32Array): Int32Array {
  const next = new Int32Array(nodeOrder.length);
  for (let edge = 0; edge < ends.length; edge++) next[ends[edge]]++;
  let start = 0;
  for (const node of nodeOrder) {
    const count = next[node];
    next[node] = start;
    start += count;
  }
  const order = new Int32Array(ends.length);
  for (let edge = 0; edge < ends.length; edge++) order[next[ends[edge]]++] = edge;
  return order;
}

/** The rows' numbers in sorted order. Missing values come last, and ties keep their order. */
export async function sortRows(graph: Graph, side: Side, { column, descending }: Sort): Promise<Int32Array> {
  const isKey = KEY_NAMES[side].includes(column);
  if (isKey && side === 'edges') {
    const { sources, targets } = graph.topology.edges;
    const nodeOrder = await sortRows(graph, 'nodes', { column: 'id', descending });
    return edgesByEnd(column === 'source' ? sources : targets, nodeOrder);
  }
  const direction = `${descending ? 'DESC' : 'ASC'} NULLS LAST`;
  const { table, field } = isKey ? graph.ids : graph.column(side, column);
  // Ids are text, but readers expect 9 before 10.
  const keys = isKey ? [`TRY_CAST(${field} AS DOUBLE)`, field] : [field];
  const ordering = keys.map((key) => `${key} ${direction}`).join(', ');
  const order = new Int32Array(graph.count(side));
  await graph.database.fill(`SELECT rowid::INTEGER FROM ${table} ORDER BY ${ordering}, rowid`, [order]);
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

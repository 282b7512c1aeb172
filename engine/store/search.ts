import type { Place } from './columns';
import type { Graph } from './graph';

const IDS_PER_QUERY = 1000;

/** The nodes whose id or label holds the text, in any letter case: whole matches, then beginnings. */
export async function searchNodes(
  graph: Graph,
  labels: readonly Place[],
  text: string,
  limit: number,
): Promise<number[]> {
  const names = [graph.ids, ...labels].map(
    ({ table, field }) => `SELECT rowid AS node, lower(${field}::VARCHAR) AS name FROM ${table}`,
  );
  const rows = await graph.database.rows(
    `SELECT node FROM (${names.join(' UNION ALL ')}) WHERE contains(name, lower($1))
     GROUP BY node ORDER BY bool_or(starts_with(name, lower($1))) DESC, min(length(name)), node LIMIT ${limit}`,
    [text],
  );
  return rows.map(({ node }) => node as number);
}

/** The number of the node with each id, if there is one. */
export async function numbersById(graph: Graph, ids: readonly string[]): Promise<Map<string, number>> {
  const { table, field } = graph.ids;
  const found = new Map<string, number>();
  for (let start = 0; start < ids.length; start += IDS_PER_QUERY) {
    const some = ids.slice(start, start + IDS_PER_QUERY);
    const rows = await graph.database.rows(
      `SELECT ${field} AS id, rowid AS node FROM ${table} WHERE ${field} IN (${some.map(() => '?').join(',')})`,
      some,
    );
    for (const { id, node } of rows) found.set(id as string, node as number);
  }
  return found;
}

/** The numbers of the nodes with these ids, in the same order. Ids that no node has are left out. */
export async function findNodes(graph: Graph, ids: readonly string[]): Promise<number[]> {
  const found = await numbersById(graph, ids);
  return ids.flatMap((id) => found.get(id) ?? []);
}

/** For each node of `graph`, the number of the node with the same id in `other`, or -1. */
export async function sameNodesIn(other: Graph, graph: Graph): Promise<Int32Array> {
  const numbers = new Int32Array(graph.count('nodes'));
  await graph.database.fill(
    `SELECT coalesce(other.rowid, -1)::INTEGER FROM ${graph.ids.table} own
     LEFT JOIN ${other.ids.table} other ON other.${other.ids.field} = own.${graph.ids.field}
     ORDER BY own.rowid`,
    [numbers],
  );
  return numbers;
}

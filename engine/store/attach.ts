import { countOf, freeName, quoted } from '@/engine/core/words';
import { type Assembly, storeAttributes } from './assemble';
import { asText } from './casts';
import { KEY_NAMES, type StoredColumn } from './columns';
import type { Graph } from './graph';
import { countRows } from './numbering';
import type { Staged } from './staging';
import type { Store } from './store';

/** SQL for each node's key as text. */
function nodeKeys({ table, field, type }: StoredColumn): string {
  return `SELECT ${asText(field, type)} AS id, rowid AS node FROM ${table}`;
}

/** How many nodes have their value of `on` in a field of a staged table. */
export function countMatches(store: Store, table: string, field: string, on: StoredColumn): Promise<number> {
  return countRows(store, `(${nodeKeys(on)}) WHERE id IN (SELECT ${field} FROM ${table})`);
}

interface Attached {
  /** Aligned with the nodes. */
  columns: StoredColumn[];
  /** Rows whose key some node has, and rows whose key none has. */
  matched: number;
  unmatched: number;
  nodesWithoutRow: number;
}

/** Gives each node the attributes of the row whose key is its value of `on`. Keys are compared as text. */
export async function attachRows(assembly: Assembly, rows: Staged, on: StoredColumn): Promise<Attached> {
  const { store, remarks } = assembly;
  const { table, attributes } = rows;
  const [key] = rows.keys;
  const matching = `${table} WHERE ${key} IN (SELECT id FROM (${nodeKeys(on)}))`;
  const repeated = `SELECT ${key} AS id FROM ${matching} GROUP BY 1 HAVING count(*) > 1 ORDER BY min(rowid)`;
  const repeats = await countRows(store, `(${repeated})`);
  if (repeats > 0) {
    const some = (await store.database.rows(`${repeated} LIMIT 3`)).map(({ id }) => quoted(id as string));
    remarks.warnings.push(
      `Found ${countOf(repeats, 'key')} on more than one row (${some.join(', ')}), and kept the first row of each.`,
    );
  }
  const fields = attributes.map(({ field }) => field).join(', ');
  const columns = await storeAttributes(
    assembly,
    'nodes',
    rows,
    (values) => `SELECT ${values} FROM (${nodeKeys(on)}) LEFT JOIN (
        SELECT ${key} AS id, ${fields} FROM ${table} WHERE rowid IN (SELECT min(rowid) FROM ${table} GROUP BY ${key})
      ) USING (id) ORDER BY node`,
  );
  const matched = await countRows(store, matching);
  return {
    columns,
    matched,
    unmatched: (await countRows(store, table)) - matched,
    nodesWithoutRow: (await countRows(store, on.table)) - (await countMatches(store, table, key, on)),
  };
}

/** Adds node tables to a graph whose nodes are settled, and drops the tables. */
export async function attachNodeTables(
  assembly: Assembly,
  graph: Graph,
  parts: readonly Staged[],
): Promise<Graph> {
  const { store, remarks } = assembly;
  let result = graph;
  for (const part of parts) {
    const { columns, unmatched } = await attachRows(assembly, part, graph.column('nodes', 'id'));
    await store.drop(part.table);
    if (unmatched > 0) {
      const ids = `SELECT ${graph.ids.field} AS id FROM ${graph.ids.table} WHERE rowid = 0`;
      const start = (await store.database.rows(ids)).map(
        ({ id }) => `, whose first node is ${quoted(id as string)}`,
      );
      remarks.warnings.push(
        `Skipped ${countOf(unmatched, 'row')} with an id that is not in the graph${start.join('')}.`,
      );
    }
    for (const column of columns) {
      const name = freeName(column.name, [
        ...KEY_NAMES.nodes,
        ...result.columns.nodes.map((other) => other.name),
      ]);
      result = result.withColumns('nodes', [{ ...column, name, title: name }]);
    }
  }
  return result;
}

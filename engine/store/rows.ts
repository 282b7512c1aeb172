import { KEY_NAMES, type Place, type Side, type StoredColumn } from './columns';
import type { Value } from './database';
import type { Graph } from './graph';

/** A node's id, or an edge's source and target, and then a value for each column. */
export type Cells = Value[];

const BATCH_ROWS = 50_000;
const MOST_LISTED_ROWS = 10_000;
const DENSE_SPAN = 8;
const SHORT_SPAN = 200;

/** The names that go with `Cells`. */
export function cellNames(graph: Graph, side: Side): string[] {
  return [...KEY_NAMES[side], ...graph.columns[side].map((column) => column.name)];
}

/** A value as the database gave it, or the array that it spells in a column of lists. */
export function cellValue(stored: Value, place: Place | StoredColumn): Value {
  const isList = stored !== null && 'type' in place && place.type === 'list';
  return isList ? JSON.parse(stored as string) : stored;
}

/**
 * A list of values per place, for the rows that meet the condition. DuckDB keeps the order of a plain scan,
 * and asking for it would cost a sort.
 */
async function readWhere(graph: Graph, places: readonly Place[], condition: string): Promise<Value[][]> {
  const values: Value[][] = [];
  for (const table of new Set(places.map((place) => place.table))) {
    const fields = new Set(places.filter((place) => place.table === table).map((place) => place.field));
    const rows = await graph.database.rows(
      `SELECT ${[...fields].join(', ')} FROM ${table} WHERE ${condition}`,
    );
    for (const [index, place] of places.entries()) {
      if (place.table === table) values[index] = rows.map((row) => cellValue(row[place.field], place));
    }
  }
  return values;
}

/** A list of values per place, for the given node or edge numbers, which may repeat. */
export async function readAt(
  graph: Graph,
  places: readonly Place[],
  rows: ArrayLike<number>,
): Promise<Value[][]> {
  if (rows.length === 0) return places.map(() => []);
  const recent = places.length === 1 && graph.store.recent.get(places[0]);
  if (recent) return [Array.from(rows, (row) => (Number.isNaN(recent[row]) ? null : recent[row]))];
  const wanted = Array.from(rows);
  const [first, last] = [wanted.reduce((a, b) => Math.min(a, b)), wanted.reduce((a, b) => Math.max(a, b))];
  // Reading all that lies between the ends can be quicker than parsing a list and sorting its rows.
  if (last - first < (rows.length > MOST_LISTED_ROWS ? DENSE_SPAN * rows.length : SHORT_SPAN)) {
    const span = await readWhere(graph, places, `rowid BETWEEN ${first} AND ${last}`);
    return span.map((values) => wanted.map((row) => values[row - first]));
  }
  const distinct = [...new Set(wanted)].sort((a, b) => a - b);
  const position = new Map(distinct.map((row, index) => [row, index]));
  // A list can become a join, which keeps no order.
  const found = await readWhere(graph, places, `rowid IN (${distinct.join(',')}) ORDER BY rowid`);
  return found.map((values) => wanted.map((row) => values[position.get(row) as number]));
}

/** Every value of one column, in row order. */
export async function readColumn(graph: Graph, place: Place): Promise<Value[]> {
  const [values] = await readWhere(graph, [place], 'true');
  return values;
}

export async function readIds(graph: Graph, nodes: ArrayLike<number>): Promise<string[]> {
  // Reading them all is quicker than naming a good part of them in SQL.
  if (nodes.length > graph.count('nodes') / 8) {
    const all = (await readColumn(graph, graph.ids)) as string[];
    return Array.from(nodes, (node) => all[node]);
  }
  const [ids] = await readAt(graph, [graph.ids], nodes);
  return ids as string[];
}

/** What to call these nodes: their label, or their id where they have none. */
export async function readLabels(
  graph: Graph,
  nodes: ArrayLike<number>,
  label?: StoredColumn,
): Promise<string[]> {
  const choices = await readAt(graph, [...graph.namingColumns(label), graph.ids], nodes);
  return transpose(choices).map((values) =>
    String(values.find((value) => value !== null && value !== '') ?? ''),
  );
}

function transpose(columns: Value[][]): Cells[] {
  return columns[0].map((_, row) => columns.map((values) => values[row]));
}

/** The given rows, in the given order. */
export async function readRows(graph: Graph, side: Side, rows: ArrayLike<number>): Promise<Cells[]> {
  if (side === 'nodes') return transpose(await readAt(graph, [graph.ids, ...graph.columns.nodes], rows));
  const { sources, targets } = graph.topology.edges;
  const idsOf = (ends: Int32Array) =>
    readIds(
      graph,
      Array.from(rows, (edge) => ends[edge]),
    );
  const attributes = await readAt(graph, graph.columns.edges, rows);
  return transpose([await idsOf(sources), await idsOf(targets), ...attributes]);
}

/** Every row in order, a batch at a time, so that an export never holds the whole table. */
export async function* scanRows(graph: Graph, side: Side): AsyncGenerator<Cells[]> {
  const ids = await readColumn(graph, graph.ids);
  const { sources, targets } = graph.topology.edges;
  for (let start = 0; start < graph.count(side); start += BATCH_ROWS) {
    const end = Math.min(start + BATCH_ROWS, graph.count(side));
    const idsOf = (ends: Int32Array) => Array.from(ends.subarray(start, end), (node) => ids[node]);
    const keys = side === 'nodes' ? [ids.slice(start, end)] : [idsOf(sources), idsOf(targets)];
    const attributes = await readWhere(graph, graph.columns[side], `rowid >= ${start} AND rowid < ${end}`);
    yield transpose([...keys, ...attributes]);
  }
}

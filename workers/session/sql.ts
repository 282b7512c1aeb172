/** The SQL tab's query, which is no part of the recipe until the user makes it so. */
import { InputError } from '@/engine/core/errors';
import type { Row } from '@/engine/store/database';
import { Graph } from '@/engine/store/graph';
import { findNodes } from '@/engine/store/search';
import { evaluateQuery, headerOf, type QueryResult, rowsOf } from '@/engine/store/sql/evaluate';
import type { ResultKey } from '@/engine/store/sql/reuse';
import { bareCode, volatilityWarning } from '@/engine/store/sql/text';
import { Store } from '@/engine/store/store';
import type { Current } from './current';
import { findTable, holdTable, type TableInfo } from './results';
import { type Chosen, MOST_SELECTED } from './selection';

const SAMPLE_ROWS = 50;

export interface SqlResult {
  table: TableInfo;
  isCut: boolean;
  /** The ways in which its rows name nodes or edges, likeliest first. */
  keys: ResultKey[];
  ms: number;
  warning?: string;
}

const idsIn = (rows: Row[], columns: string[]): string[] => [
  ...new Set(rows.flatMap((row) => columns.flatMap((name) => (row[name] === null ? [] : String(row[name]))))),
];

async function keysOf(graph: Graph, columns: QueryResult['columns'], rows: Row[]): Promise<ResultKey[]> {
  const idColumns: string[] = [];
  for (const { name, type } of columns) {
    // A count that happens to equal an id does not name a node.
    const isNamedSo = /^(id|source|target)$/i.test(name);
    if (!isNamedSo && type !== 'text') continue;
    const ids = idsIn(rows.slice(0, SAMPLE_ROWS), [name]);
    const found = (await findNodes(graph, ids)).length;
    if (found > 0 && (isNamedSo || found === ids.length)) idColumns.push(name);
  }
  const ends = ['source', 'target'].flatMap(
    (end) => idColumns.find((name) => name.toLowerCase() === end) ?? [],
  );
  const keys = idColumns.map((name): ResultKey => ({ side: 'nodes', columns: [name] }));
  if (ends.length === 2) keys.unshift({ side: 'edges', columns: ends });
  const isId = (key: ResultKey) => Number(key.columns[0].toLowerCase() === 'id');
  return keys.sort((a, b) => isId(b) - isId(a));
}

let running = new AbortController();

export function stopSql(): void {
  running.abort();
  running = new AbortController();
}

/** Takes the place of any query under way. */
export async function runSql(
  { analysis: { graph } }: Current,
  { query, limit }: { query: string; limit: number },
): Promise<SqlResult> {
  stopSql();
  if (!bareCode(query).trim())
    throw new InputError('There is no query yet. Write a SELECT, or take an example.');
  const started = performance.now();
  // A run that ends drops every table of its store that no step made, so a query has a store of its own.
  const scratch = new Graph(new Store(graph.database), graph);
  const result = await evaluateQuery(scratch, query, limit, running.signal);
  const ms = performance.now() - started;
  const rows = rowsOf(result);
  const keys = await keysOf(graph, result.columns, rows);
  return {
    table: holdTable(rows, headerOf(result)),
    isCut: result.isCut,
    keys,
    ms,
    warning: volatilityWarning(query),
  };
}

export async function nodesInResult(
  current: Current,
  { key, columns }: { key: number; columns: string[] },
): Promise<Chosen> {
  const ids = idsIn(findTable(current, key).table, columns);
  const nodes = await findNodes(current.analysis.graph, ids.slice(0, MOST_SELECTED));
  return { nodes, total: ids.length > MOST_SELECTED ? ids.length : nodes.length };
}

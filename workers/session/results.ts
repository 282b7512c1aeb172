import { Cancelled } from '@/engine/core/errors';
import { csvLine } from '@/engine/formats/csv/write';
import type { Row, Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import type { Sort } from '@/engine/store/order';
import { findNodes } from '@/engine/store/search';
import type { Current } from './current';

const FIRST_ROWS = 10;
const ROWS_PER_PIECE = 20_000;

/** What the page knows of a step's table. It asks for the rest by `key`, a page at a time. */
export interface TableInfo {
  key: number;
  rowCount: number;
  columns: { name: string; isQuantity: boolean; isList: boolean }[];
  firstRows: Value[][];
}

const infos = new WeakMap<Row[], TableInfo>();
// Keys must not repeat in a worker that replaces another.
let lastKey = Date.now();

const cellsOf = (row: Row, { columns }: Pick<TableInfo, 'columns'>) => columns.map(({ name }) => row[name]);

/** `header` counts only the first time that a table is seen. */
export function tableInfo(table: Row[], header?: string[]): TableInfo {
  const known = infos.get(table);
  if (known) return known;
  const columns = (header ?? Object.keys(table[0] ?? {})).map((name) => {
    const example = table.find((row) => row[name] !== null)?.[name];
    return { name, isQuantity: typeof example === 'number', isList: Array.isArray(example) };
  });
  const firstRows = table.slice(0, FIRST_ROWS).map((row) => cellsOf(row, { columns }));
  const info = { key: ++lastKey, rowCount: table.length, columns, firstRows };
  infos.set(table, info);
  return info;
}

let held: Row[] | undefined;

/** Serves a table that no step made, in the place of the last such. */
export function holdTable(table: Row[], header: string[]): TableInfo {
  held = table;
  return tableInfo(table, header);
}

/** With the graph that its step was given, and that step's place. */
export function findTable(
  { analysis }: Current,
  key: number,
): { table: Row[]; graph: Graph; index?: number } {
  if (held && tableInfo(held).key === key) return { table: held, graph: analysis.graph };
  for (const [index, step] of analysis.steps.entries()) {
    if (step.status === 'done' && step.table && tableInfo(step.table, step.header).key === key) {
      return { table: step.table, graph: analysis.inputs[index], index };
    }
  }
  // The page has yet to hear of the run that replaced it.
  throw new Cancelled();
}

const collator = new Intl.Collator('en', { numeric: true });
const lastSorted = new WeakMap<Row[], { key: string; rows: Row[] }>();

/** Missing values come last, and ties keep their order. */
function sorted(table: Row[], sort: Sort | undefined): Row[] {
  if (!sort) return table;
  const key = JSON.stringify(sort);
  const last = lastSorted.get(table);
  if (last?.key === key) return last.rows;
  const sign = sort.descending ? -1 : 1;
  const rows = table.toSorted(({ [sort.column]: a }, { [sort.column]: b }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`));
  });
  lastSorted.set(table, { key, rows });
  return rows;
}

interface SortedTable {
  key: number;
  sort?: Sort;
}

export function resultPage(
  current: Current,
  { key, sort, start, count }: SortedTable & { start: number; count: number },
) {
  const { table } = findTable(current, key);
  const info = tableInfo(table);
  const rows = sorted(table, sort).slice(start, start + count);
  const names = info.columns.map(({ name }) => name);
  return { start, names, rows: rows.map((row) => ({ cells: cellsOf(row, info) })) };
}

export function resultCsv(current: Current, { key, sort }: SortedTable): Blob {
  const { table } = findTable(current, key);
  const info = tableInfo(table);
  const rows = sorted(table, sort);
  const pieces = [csvLine(info.columns.map(({ name }) => name))];
  for (let start = 0; start < rows.length; start += ROWS_PER_PIECE) {
    const some = rows.slice(start, start + ROWS_PER_PIECE);
    pieces.push(some.map((row) => csvLine(cellsOf(row, info))).join(''));
  }
  return new Blob(pieces, { type: 'text/csv' });
}

function edgesAlong({ topology }: Graph, route: number[]): number[] {
  const { nodeCount, sources, targets } = topology.edges;
  const hops = new Set(route.slice(1).map((to, index) => route[index] * nodeCount + to));
  const isHop = (from: number, to: number) => hops.has(from * nodeCount + to);
  const edges: number[] = [];
  for (let edge = 0; edge < sources.length; edge++) {
    if (isHop(sources[edge], targets[edge]) || isHop(targets[edge], sources[edge])) edges.push(edge);
  }
  return edges;
}

/** The nodes that a row of a `nodes` table names. A list is a route, so it has edges of its own. */
export async function nodesInRow({ analysis: { graph } }: Current, cells: Value[]) {
  const ids = cells.flat().filter((cell) => typeof cell === 'string');
  const nodes = await findNodes(graph, ids);
  return {
    nodes: [...new Set(nodes)],
    edges: cells.some(Array.isArray) ? edgesAlong(graph, nodes) : undefined,
  };
}

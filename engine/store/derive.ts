import type { EdgeList } from '@/engine/graph/csr';
import { Topology } from '@/engine/graph/topology';
import type { Place } from './columns';
import { Graph } from './graph';

/** A graph in terms of another. A row of -1 is a new node or edge, which has no values yet. */
export interface Derivation {
  edges: EdgeList;
  /** The node that each one comes from. Without it, the nodes stay as they are. */
  nodeRows?: Int32Array;
  /** The edge that each one takes its values from. Without it, the edges have no columns. */
  edgeRows?: Int32Array;
  /** The ids of the new nodes, which come last. */
  newIds?: readonly string[];
}

/** Copies the given rows of some columns into new tables. */
export async function gatherRows<Column extends Place>(
  graph: Graph,
  columns: readonly Column[],
  rows: Int32Array,
  signal: AbortSignal,
): Promise<Column[]> {
  if (columns.length === 0) return [];
  const { store } = graph;
  const picks = await store.tableFromArrays({ pick: rows });
  const copies = new Map<string, string>();
  for (const table of new Set(columns.map((column) => column.table))) {
    const fields = new Set(columns.filter((column) => column.table === table).map(({ field }) => field));
    const select = `SELECT ${[...fields].join(', ')} FROM ${picks} picks
      LEFT JOIN ${table} origin ON origin.rowid = picks.pick ORDER BY picks.rowid`;
    copies.set(table, await store.tableFromQuery(select, signal));
  }
  await store.drop(picks);
  return columns.map((column) => ({ ...column, table: copies.get(column.table) as string }));
}

async function deriveIds(graph: Graph, { nodeRows, newIds = [] }: Derivation, signal: AbortSignal) {
  if (!nodeRows) return graph.ids;
  const oldRows = nodeRows.subarray(0, nodeRows.length - newIds.length);
  const [ids] = await gatherRows(graph, [graph.ids], oldRows, signal);
  if (newIds.length > 0) await graph.database.append(ids.table, [newIds]);
  return ids;
}

/** Stores a derived graph with every column of its source, which stays as it is. */
export async function deriveGraph(graph: Graph, derivation: Derivation, signal: AbortSignal): Promise<Graph> {
  const { edges, nodeRows, edgeRows } = derivation;
  const { store, columns } = graph;
  return new Graph(store, {
    topology: new Topology(edges),
    ids: await deriveIds(graph, derivation, signal),
    ends: await store.tableFromArrays({ source: edges.sources, target: edges.targets }),
    columns: {
      nodes: nodeRows ? await gatherRows(graph, columns.nodes, nodeRows, signal) : columns.nodes,
      edges: edgeRows ? await gatherRows(graph, columns.edges, edgeRows, signal) : [],
    },
  });
}

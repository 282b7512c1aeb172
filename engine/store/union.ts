/** Lays a second graph over a first. Nodes pair up by id, and edges by their ends. */
import { sharedInt32 } from '@/engine/parallel/memory';
import { commonType, widened } from './casts';
import type { ColumnInfo, Side, StoredColumn } from './columns';
import { deriveGraph, gatherRows } from './derive';
import type { Graph } from './graph';
import { readTextAt } from './grouped';
import { sameNodesIn } from './search';

export interface Overlay {
  /** The first graph's rows come first in the union. */
  ownCount: number;
  /** For each row of the union, its row in the second graph, or -1. */
  otherRows: Int32Array;
  /** The second graph's columns, in line with the union. */
  otherColumns: StoredColumn[];
}

export interface Union extends Record<Side, Overlay> {
  /** Every node and edge of both, with the first graph's columns. */
  graph: Graph;
}

/** Parallel edges pair up in order: the first with the first, and so on. */
async function pairEdges(graph: Graph, source: Int32Array, target: Int32Array, directed: boolean) {
  const ends = await graph.store.tableFromArrays({ source, target });
  const pair = directed
    ? 'source AS a, target AS b'
    : 'least(source, target) AS a, greatest(source, target) AS b';
  const numbered = (table: string) =>
    `(SELECT *, row_number() OVER (PARTITION BY a, b ORDER BY edge) AS nth FROM (SELECT rowid AS edge, ${pair} FROM ${table}))`;
  const partners = new Int32Array(source.length);
  await graph.database.fill(
    `SELECT coalesce(own.edge, -1)::INTEGER FROM ${numbered(ends)} other
     LEFT JOIN ${numbered(graph.ends)} own USING (a, b, nth) ORDER BY other.edge`,
    [partners],
  );
  await graph.store.drop(ends);
  return partners;
}

/** Gives each row without a partner the next free number, in `partners` itself. */
function numberRows(partners: Int32Array, ownCount: number) {
  let count = ownCount;
  for (let row = 0; row < partners.length; row++) if (partners[row] < 0) partners[row] = count++;
  const otherRows = new Int32Array(count).fill(-1);
  for (let row = 0; row < partners.length; row++) otherRows[partners[row]] = row;
  const ownRows = otherRows.map((_, row) => (row < ownCount ? row : -1));
  return { ownCount, ownRows, otherRows, added: otherRows.subarray(ownCount) };
}

function extended(own: Int32Array, other: Int32Array, added: Int32Array): Int32Array {
  const ends = sharedInt32(own.length + added.length);
  ends.set(own);
  for (let i = 0; i < added.length; i++) ends[own.length + i] = other[added[i]];
  return ends;
}

export async function unite(
  own: Graph,
  other: Graph,
  directed: boolean,
  signal: AbortSignal,
): Promise<Union> {
  const numbers = await sameNodesIn(own, other);
  const nodes = numberRows(numbers, own.count('nodes'));
  const sources = other.topology.edges.sources.map((node) => numbers[node]);
  const targets = other.topology.edges.targets.map((node) => numbers[node]);
  const edges = numberRows(await pairEdges(own, sources, targets, directed), own.count('edges'));
  const derivation = {
    edges: {
      nodeCount: nodes.ownRows.length,
      directed,
      sources: extended(own.topology.edges.sources, sources, edges.added),
      targets: extended(own.topology.edges.targets, targets, edges.added),
    },
    nodeRows: nodes.ownRows,
    edgeRows: edges.ownRows,
    newIds: (await readTextAt(other, other.column('nodes', 'id'), nodes.added, signal)) as string[],
  };
  const isSameShape = nodes.added.length + edges.added.length === 0 && directed === own.topology.directed;
  const overlay = async (side: Side, { ownCount, otherRows }: typeof nodes): Promise<Overlay> => ({
    ownCount,
    otherRows,
    otherColumns: await gatherRows(other, other.columns[side], otherRows, signal),
  });
  return {
    graph: isSameShape ? own : await deriveGraph(own, derivation, signal),
    nodes: await overlay('nodes', nodes),
    edges: await overlay('edges', edges),
  };
}

/** SQL for two columns side by side in one type, as `own` and `other`, with each row's number as `item`. */
export function sideBySide(
  own: StoredColumn,
  other: StoredColumn,
): Pick<ColumnInfo, 'type'> & { from: string } {
  const type = commonType(own.type, other.type);
  const from = `(SELECT a.rowid AS item, ${widened(`a.${own.field}`, own.type, type)} AS own,
      ${widened(`b.${other.field}`, other.type, type)} AS other
    FROM ${own.table} a POSITIONAL JOIN ${other.table} b)`;
  return { type, from };
}

/** The union with the columns of both graphs. `value` is SQL that chooses between `own` and `other`. */
export async function blendColumns(union: Union, value: (overlay: Overlay) => string, signal: AbortSignal) {
  let { graph } = union;
  for (const side of ['nodes', 'edges'] as const) {
    for (const other of union[side].otherColumns) {
      const own = union.graph.findColumn(side, other.name);
      let column = other;
      if (own) {
        const { type, from } = sideBySide(own, other);
        const select = `SELECT ${value(union[side])} AS c0 FROM ${from} ORDER BY item`;
        column = { ...own, type, table: await graph.store.tableFromQuery(select, signal), field: 'c0' };
      }
      graph = graph.withColumns(side, [column]);
    }
  }
  return graph;
}

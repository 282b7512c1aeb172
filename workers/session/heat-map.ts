import { readColumn, readLabels } from '@/engine/store/rows';
import type { Current } from './current';
import { findTable } from './results';

/** Past this many a side, a cell stands for a block of entries. */
const MOST_CELLS = 200;

export interface Axis {
  /** Of the first node in each cell. */
  labels: string[];
  nodesPerCell: number;
}

export interface HeatMap {
  rows: Axis;
  columns: Axis;
  /** Row by row. A block has its entry that is furthest from zero. */
  values: Float64Array;
  least: number;
  most: number;
}

/** A `matrix` table, with its nodes in the graph's order. */
export async function heatMap(current: Current, key: number): Promise<HeatMap> {
  const { table, graph } = findTable(current, key);
  const ids = await readColumn(graph, graph.ids);
  const rowIds = new Set(table.map(({ row }) => row));
  const columnIds = new Set(table.map(({ column }) => column));
  // Only a matrix between two kinds of node has different nodes along its two sides.
  const isSquare = ids.some((id) => rowIds.has(id) && columnIds.has(id));

  async function axisOf(present: typeof rowIds) {
    const nodes = [...ids.keys()].filter((node) => isSquare || present.has(ids[node]));
    const nodesPerCell = Math.ceil(nodes.length / MOST_CELLS);
    const cellOf = new Map(nodes.map((node, index) => [ids[node], Math.floor(index / nodesPerCell)]));
    const firsts = nodes.filter((_, index) => index % nodesPerCell === 0);
    return { cellOf, axis: { labels: await readLabels(graph, firsts), nodesPerCell } };
  }
  const down = await axisOf(rowIds);
  const across = isSquare ? down : await axisOf(columnIds);

  const width = across.axis.labels.length;
  const values = new Float64Array(down.axis.labels.length * width);
  let [least, most] = [0, 0];
  for (const entry of table) {
    const value = Number(entry.value);
    const cell = (down.cellOf.get(entry.row) ?? 0) * width + (across.cellOf.get(entry.column) ?? 0);
    if (Math.abs(value) > Math.abs(values[cell])) values[cell] = value;
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return { rows: down.axis, columns: across.axis, values, least, most };
}

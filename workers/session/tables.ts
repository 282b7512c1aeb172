import { isNumeric, type Side } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { type Histogram, readHistogram } from '@/engine/store/histogram';
import { type Sort, sortRows } from '@/engine/store/order';
import { type Cells, cellNames, readRows } from '@/engine/store/rows';
import type { Current } from './current';
import { type Styled, swatchesOf } from './nodes';

const HISTOGRAM_BINS = 16;

interface Table {
  side: Side;
  sort?: Sort;
}

export interface TableRow {
  /** The node that the row is, or the two that it joins. */
  nodes: number[];
  /** Which node or edge it is, for editing. */
  item?: { side: Side; row: number };
  cells: Cells;
  color?: string;
}

// Sorting once makes every page after the first a lookup, however far down it is.
const lastOrders = new WeakMap<Graph, { key: string; order: Promise<Int32Array> }>();

function orderOf(graph: Graph, { side, sort }: Table): Promise<Int32Array> | undefined {
  if (!sort) return undefined;
  const key = JSON.stringify([side, sort]);
  const last = lastOrders.get(graph);
  if (last?.key === key) return last.order;
  const order = sortRows(graph, side, sort);
  lastOrders.set(graph, { key, order });
  return order;
}

export async function tablePage(
  current: Current,
  { start, count, style, ...table }: Table & Styled & { start: number; count: number },
): Promise<{ start: number; names: string[]; rows: TableRow[] }> {
  const { graph } = current.analysis;
  const order = await orderOf(graph, table);
  const length = Math.max(0, Math.min(count, graph.count(table.side) - start));
  const numbers = Array.from({ length }, (_, index) => order?.[start + index] ?? start + index);
  const cells = await readRows(graph, table.side, numbers);
  const colors = table.side === 'nodes' ? await swatchesOf(current, style, numbers) : [];
  const { sources, targets } = graph.topology.edges;
  const rows = numbers.map((row, index) => ({
    nodes: table.side === 'nodes' ? [row] : [sources[row], targets[row]],
    item: { side: table.side, row },
    cells: cells[index],
    color: colors[index],
  }));
  return { start, names: cellNames(graph, table.side), rows };
}

/** How far down the sorted node table a node is. */
export async function positionOf({ analysis }: Current, { sort, node }: { sort?: Sort; node: number }) {
  return (await orderOf(analysis.graph, { side: 'nodes', sort }))?.indexOf(node) ?? node;
}

/** By column name. */
export async function histograms({ analysis: { graph } }: Current, side: Side) {
  const found = new Map<string, Histogram | undefined>();
  for (const column of graph.columns[side].filter(isNumeric)) {
    found.set(column.name, await readHistogram(graph, column, HISTOGRAM_BINS));
  }
  return found;
}

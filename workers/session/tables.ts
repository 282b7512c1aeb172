import type { Side } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { type Sort, sortRows } from '@/engine/store/order';
import { type Cells, cellNames, readRows } from '@/engine/store/rows';
import { barsOf, binCategories, binQuantity } from './bars';
import type { Current } from './current';
import { groupNamesOf } from './group-names';
import { type Styled, swatchesOf } from './nodes';
import { type Marked, nodesOfRows, rowsWhere, selectedMask } from './selection';

const HISTOGRAM_BINS = 16;
const CATEGORY_BARS = 10;

interface Table extends Marked {
  side: Side;
  sort?: Sort;
  onlySelected?: boolean;
}

export interface TableRow {
  /** The node that the row is, or the two that it joins. */
  nodes: number[];
  /** Which node or edge it is, for editing. */
  item?: { side: Side; row: number };
  cells: Cells;
  color?: string;
  /** By column, what the legend calls the group that a cell numbers. */
  groupNames?: [column: string, name: string][];
}

// Sorting once makes every page after the first a lookup, however far down it is.
const lastOrders = new WeakMap<Graph, { key: string; order: Promise<Int32Array> }>();

function sortedRows(graph: Graph, { side, sort }: Table): Promise<Int32Array> | undefined {
  if (!sort) return undefined;
  const key = JSON.stringify([side, sort]);
  const last = lastOrders.get(graph);
  if (last?.key === key) return last.order;
  const order = sortRows(graph, side, sort);
  lastOrders.set(graph, { key, order });
  return order;
}

const selectedOrders = new WeakMap<Uint8Array, { sorted?: Int32Array; order: Int32Array }>();

/** The rows that the table has, from the top. Left out, all of them as they are stored. */
async function orderOf(graph: Graph, table: Table): Promise<Int32Array | undefined> {
  const sorted = await sortedRows(graph, table);
  if (!table.onlySelected) return sorted;
  const mask = selectedMask(graph, table.side);
  const last = selectedOrders.get(mask);
  if (last && last.sorted === sorted) return last.order;
  const isSelected = (row: number) => mask[row];
  const order = sorted?.filter(isSelected) ?? Int32Array.from(rowsWhere(mask.length, isSelected));
  selectedOrders.set(mask, { sorted, order });
  return order;
}

export async function tablePage(
  current: Current,
  { start, count, style, ...table }: Table & Styled & { start: number; count: number },
): Promise<{ start: number; names: string[]; rows: TableRow[] }> {
  const { graph } = current.analysis;
  const order = await orderOf(graph, table);
  const length = Math.max(0, Math.min(count, (order?.length ?? graph.count(table.side)) - start));
  const numbers = Array.from({ length }, (_, index) => order?.[start + index] ?? start + index);
  const cells = await readRows(graph, table.side, numbers);
  const colors = table.side === 'nodes' ? await swatchesOf(current, style, numbers) : [];
  const groupNames = table.side === 'nodes' ? [...(await groupNamesOf(current, numbers))] : [];
  const { sources, targets } = graph.topology.edges;
  const rows = numbers.map((row, index) => ({
    nodes: table.side === 'nodes' ? [row] : [sources[row], targets[row]],
    item: { side: table.side, row },
    cells: cells[index],
    color: colors[index],
    groupNames: groupNames.map(([column, names]): [string, string] => [column, names[index]]),
  }));
  return { start, names: cellNames(graph, table.side), rows };
}

/** How far down the sorted node table a node is. */
export async function positionOf({ analysis }: Current, { sort, node }: { sort?: Sort; node: number }) {
  return (await orderOf(analysis.graph, { side: 'nodes', sort }))?.indexOf(node) ?? node;
}

export function selectedCount({ analysis }: Current, { side }: Marked & { side: Side }): number {
  return selectedMask(analysis.graph, side).reduce((count, isSelected) => count + isSelected, 0);
}

/** The nodes of the rows from one position to another, both included. */
export async function nodesInRange(
  { analysis: { graph } }: Current,
  { first, last, ...table }: Table & { first: number; last: number },
) {
  const order = await orderOf(graph, table);
  const rows = order?.subarray(first, last + 1) ?? rowsWhere(last + 1, (row) => row >= first);
  return nodesOfRows(graph, table.side, rows);
}

interface Header extends Marked {
  side: Side;
  name: string;
  isQuantity: boolean;
}

function binHeader(graph: Graph, { side, name, isQuantity }: Header) {
  return isQuantity
    ? binQuantity(graph, side, graph.column(side, name), HISTOGRAM_BINS)
    : binCategories(graph, side, name, CATEGORY_BARS);
}

export async function headerBars({ analysis: { graph } }: Current, header: Header) {
  const binned = await binHeader(graph, header);
  const categories = 'groupCount' in binned ? binned : undefined;
  return {
    bars: barsOf(graph, header.side, binned),
    groupCount: categories?.groupCount,
    hasOthers: Boolean(categories?.otherCount),
  };
}

export async function nodesInBars(
  { analysis: { graph } }: Current,
  { first, last, ...header }: Header & { first: number; last: number },
) {
  const { of } = await binHeader(graph, header);
  const rows = rowsWhere(of.length, (row) => of[row] >= first && of[row] <= last);
  return nodesOfRows(graph, header.side, rows);
}

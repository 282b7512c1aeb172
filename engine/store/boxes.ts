import type { ColumnInfo } from './columns';
import type { Graph } from './graph';
import { readColumn } from './rows';

export const boxColumnOf = <Column extends ColumnInfo>(columns: readonly Column[]): Column | undefined =>
  columns.findLast(({ look }) => look?.boxes);

/** A flag for each node that is drawn as a box, if a column says which are. */
export async function readBoxes(graph: Graph): Promise<Uint8Array | undefined> {
  const column = boxColumnOf(graph.columns.nodes);
  if (!column) return undefined;
  const boxed = new Set(column.look?.boxes);
  return Uint8Array.from(await readColumn(graph, column), (value) => Number(boxed.has(String(value))));
}

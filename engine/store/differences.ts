import type { Side } from './columns';
import type { Value } from './database';
import { sideBySide, type Union } from './union';

interface Difference {
  /** The node or edge, as the union numbers it. */
  item: number;
  column: string;
  own: Value;
  other: Value;
}

/**
 * The cells that differ, in the rows and columns that both graphs have: how many, the first few in row
 * order, and 1 for each row that has any. `differs` is a SQL condition on `own` and `other`.
 */
export async function findDifferences(union: Union, side: Side, differs: string, limit: number) {
  const { graph } = union;
  const { ownCount, otherRows, otherColumns } = union[side];
  const isChanged = new Uint8Array(otherRows.length);
  const flags = new Int32Array(otherRows.length);
  const first: Difference[] = [];
  let count = 0;
  for (const other of otherColumns) {
    const own = graph.findColumn(side, other.name);
    if (!own) continue;
    const { from } = sideBySide(own, other);
    await graph.database.fill(`SELECT coalesce(${differs}, false)::INTEGER FROM ${from} ORDER BY item`, [
      flags,
    ]);
    const items: number[] = [];
    for (let item = 0; item < ownCount; item++) {
      if (!flags[item] || otherRows[item] < 0) continue;
      isChanged[item] = 1;
      count++;
      if (items.length < limit) items.push(item);
    }
    if (items.length === 0) continue;
    const rows = await graph.database.rows(`SELECT * FROM ${from} WHERE item IN (${items})`);
    for (const row of rows)
      first.push({ item: row.item as number, column: own.name, own: row.own, other: row.other });
  }
  return { count, isChanged, first: first.sort((a, b) => a.item - b.item).slice(0, limit) };
}

import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { nameRow } from './arrays';
import { isNumeric, type StoredColumn } from './columns';
import { clockOf } from './filters/time';
import type { Graph } from './graph';
import { readAt } from './rows';

/** The edges from the earliest to the latest by a column of numbers or ISO dates. Ties keep their order. */
export async function edgesInTimeOrder(graph: Graph, column: StoredColumn): Promise<Int32Array> {
  const { table, field } = column;
  const time = isNumeric(column) ? field : (await clockOf(graph, column)).ms;
  const [{ untimed }] = await graph.database.rows(
    `SELECT min(rowid)::INTEGER AS untimed FROM ${table} WHERE NOT coalesce(isfinite((${time})::DOUBLE), false)`,
  );
  if (typeof untimed === 'number') {
    const [[value]] = await readAt(graph, [column], [untimed]);
    const fault =
      value === null
        ? 'a missing value'
        : `${quoted(String(value))}, which is no number or date like 2024-05-31,`;
    const edge = await nameRow(graph, 'edges', untimed);
    throw new InputError(`Column ${quoted(column.name)} has ${fault} on ${edge}.`);
  }
  const order = new Int32Array(graph.count('edges'));
  await graph.database.fill(`SELECT rowid::INTEGER FROM ${table} ORDER BY ${time}, rowid`, [order]);
  return order;
}

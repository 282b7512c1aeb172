import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { sharedFloat64, sharedInt32, sharedUint8 } from '@/engine/parallel/memory';
import type { Side, StoredColumn } from './columns';
import type { Database } from './database';
import type { Graph } from './graph';
import { readAt, readColumn, readIds } from './rows';

/** A column as numbers in shared memory, NaN where a value is missing or no number. The caller may change it. */
export async function readNumbers(graph: Graph, side: Side, column: StoredColumn): Promise<Float64Array> {
  const values = sharedFloat64(graph.count(side));
  const recent = graph.store.recent.get(column);
  if (recent) {
    values.set(recent);
  } else {
    const sql = `SELECT coalesce(TRY_CAST(${column.field} AS DOUBLE), 'NaN'::DOUBLE) FROM ${column.table}`;
    await graph.database.fill(sql, [values]);
  }
  return values;
}

export async function nameRow(graph: Graph, side: Side, row: number): Promise<string> {
  if (side === 'nodes') return `node ${quoted((await readIds(graph, [row]))[0])}`;
  const { sources, targets } = graph.topology.edges;
  const [source, target] = await readIds(graph, [sources[row], targets[row]]);
  return `the edge from ${quoted(source)} to ${quoted(target)}`;
}

function firstUnusable(values: Float64Array): number {
  for (let row = 0; row < values.length; row++) {
    if (!(values[row] >= 0 && values[row] < Number.POSITIVE_INFINITY)) return row;
  }
  return -1;
}

/** A column of weights or lengths. Any value that cannot be one is an error that names its row. */
export async function readAmounts(graph: Graph, side: Side, column: StoredColumn): Promise<Float64Array> {
  const values = await readNumbers(graph, side, column);
  const row = firstUnusable(values);
  if (row < 0) return values;
  const [[value]] = await readAt(graph, [column], [row]);
  let fault = `${quoted(String(value))}, which is not a finite number,`;
  if (value === null) fault = 'a missing value';
  if (values[row] < 0) fault = `a negative value, ${value},`;
  throw new InputError(`Column ${quoted(column.name)} has ${fault} on ${await nameRow(graph, side, row)}.`);
}

/** Beyond this, sums of squares could overflow. */
const LARGEST_MEASURE = 1e100;

/** Numbers of either sign, NaN where one is missing. Any other value is an error that names its row. */
export async function readMeasures(graph: Graph, side: Side, column: StoredColumn): Promise<Float64Array> {
  const numbers = await readNumbers(graph, side, column);
  const isUsable = (number: number) => Math.abs(number) <= LARGEST_MEASURE;
  if (numbers.every(isUsable)) return numbers;
  const values = await readColumn(graph, column);
  const isMissing = (row: number) => values[row] === null || Number.isNaN(values[row]);
  const row = numbers.findIndex((number, at) => !isUsable(number) && !isMissing(at));
  if (row < 0) return numbers;
  const fault = `${quoted(String(values[row]))}, which is ${Number.isNaN(numbers[row]) ? 'not a number' : 'too large'},`;
  throw new InputError(`Column ${quoted(column.name)} has ${fault} on ${await nameRow(graph, side, row)}.`);
}

export interface Groups {
  /** Each row's group, numbered in order of first appearance. Missing values form one group. */
  of: Int32Array;
  count: number;
}

/** Numbers the values in order of first appearance, unless one is negative or has no place in `of`. */
function numberSmallValues(values: Int32Array, of: Int32Array): Groups | undefined {
  const numbers = new Int32Array(values.length).fill(-1);
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value < 0 || value >= values.length) return undefined;
    if (numbers[value] < 0) numbers[value] = count++;
    of[row] = numbers[value];
  }
  return { of, count };
}

export async function readGroups(graph: Graph, side: Side, column: StoredColumn): Promise<Groups> {
  const of = sharedInt32(graph.count(side));
  const recent = graph.store.recent.get(column);
  const numbered = recent instanceof Int32Array && numberSmallValues(recent, of);
  if (numbered) return numbered;
  await graph.database.fill(
    `SELECT (min(rowid) OVER (PARTITION BY ${column.field}))::INTEGER FROM ${column.table} ORDER BY rowid`,
    [of],
  );
  // Each row now names the first row of its group, which has its number by the time it is needed.
  let count = 0;
  for (let row = 0; row < of.length; row++) of[row] = of[row] === row ? count++ : of[of[row]];
  return { of, count };
}

/** 1 for each of the `count` rows of a table that meets the condition, in shared memory. Null counts as false. */
export async function readMask(database: Database, table: string, condition: string, count: number) {
  const truths = new Int32Array(count);
  await database.fill(`SELECT coalesce(${condition}, false)::INTEGER FROM ${table}`, [truths]);
  const mask = sharedUint8(count);
  mask.set(truths);
  return mask;
}

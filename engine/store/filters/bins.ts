import { startOfUnit, TIME_UNITS, UNIT_MS, unitsBefore, writeMoment } from '@/engine/core/moments';
import { roundWidth } from '@/engine/store/bins';
import type { StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { clockOf } from './time';

/** One bar of a histogram. `first` and `last` are the bounds of a filter that keeps it: numbers, or dates. */
export interface Bin {
  first: number | string;
  last: number | string;
  count: number;
}

async function rangeOf({ database }: Graph, table: string, value: string) {
  const [{ low, high }] = await database.rows(
    `SELECT min(x) AS low, max(x) AS high FROM (SELECT ${value} AS x FROM ${table}) WHERE isfinite(x)`,
  );
  return low === null ? undefined : { low: low as number, high: high as number };
}

/** `bin` is SQL for a row's bin. */
async function countBins({ database }: Graph, table: string, bin: string, length: number) {
  const counts = new Array<number>(length).fill(0);
  const rows = await database.rows(
    `SELECT least(greatest(bin, 0), ${length - 1}) AS place, count(*) AS count
     FROM (SELECT ${bin} AS bin FROM ${table}) WHERE isfinite(bin) GROUP BY place`,
  );
  for (const { place, count } of rows) counts[place as number] = count as number;
  return counts;
}

/** At most about `most` bins, whose bounds are round numbers. */
export async function numberBins(graph: Graph, column: StoredColumn, most: number): Promise<Bin[]> {
  const value = `${column.field}::DOUBLE`;
  const range = await rangeOf(graph, column.table, value);
  if (!range) return [];
  const { low, high } = range;
  const isWhole = column.type === 'integer';
  const width = Math.max(isWhole ? 1 : 0, roundWidth((high - low) / most));
  const offset = Math.floor(low / width);
  const length = Math.floor(high / width) - offset + 1;
  if (!(length <= 2 * most)) {
    const [count] = await countBins(graph, column.table, `0 * ${value}`, 1);
    return [{ first: low, last: high, count }];
  }
  const bin = `floor(${value} / '${width}'::DOUBLE + 1e-9) - '${offset}'::DOUBLE`;
  const edge = (index: number) => Number(((offset + index) * width).toPrecision(15));
  return (await countBins(graph, column.table, bin, length)).map((count, index) => ({
    first: edge(index),
    last: edge(index + 1) - (isWhole ? 1 : 0),
    count,
  }));
}

/** Times are counted in the largest unit of which they span this many. */
const LEAST_UNITS = 20;

/** At most `most` bins, each a whole number of calendar units. */
export async function timeBins(graph: Graph, column: StoredColumn, most: number): Promise<Bin[]> {
  const { ms, isYearly } = await clockOf(graph, column);
  const range = await rangeOf(graph, column.table, ms);
  if (!range) return [];
  const [{ hasClock }] = await graph.database.rows(
    `SELECT bool_or(${ms} % ${UNIT_MS.day} <> 0) AS "hasClock" FROM ${column.table}`,
  );
  const units = TIME_UNITS.slice(TIME_UNITS.indexOf(isYearly ? 'year' : hasClock ? 'second' : 'day'));
  const spans = units.map((unit) => {
    const offset = unitsBefore(range.low, unit);
    return { unit, offset, span: unitsBefore(range.high, unit) - offset + 1 };
  });
  const { unit, offset, span } = spans.findLast(({ span }) => span >= LEAST_UNITS) ?? spans[0];
  const width = Math.ceil(span / most);

  const date = `epoch_ms((${ms})::BIGINT)`;
  const count =
    unit === 'year' || unit === 'month'
      ? { year: `year(${date})`, month: `12 * year(${date}) + month(${date}) - 1` }[unit]
      : `floor(${ms} / ${UNIT_MS[unit]})`;
  const bin = `floor((${count} - (${offset})) / ${width})`;
  const write = (index: number, shownUnit = unit) =>
    writeMoment(startOfUnit(offset + index, unit), shownUnit);
  // An hour by itself, as in "2004-05-01 13", would not read as a time.
  const bounds = (first: number, last: number) =>
    unit === 'hour'
      ? { first: write(first, 'minute'), last: `${write(last)}:59` }
      : { first: write(first), last: write(last) };
  return (await countBins(graph, column.table, bin, Math.ceil(span / width))).map((count, index) => ({
    ...bounds(index * width, Math.min(span, (index + 1) * width) - 1),
    count,
  }));
}

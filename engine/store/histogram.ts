import type { StoredColumn } from './columns';
import type { Graph } from './graph';

export interface Histogram {
  min: number;
  max: number;
  /** How many values fall in each of some equal steps from `min` to `max`. */
  counts: number[];
}

/** Of a numeric column's finite values, if it has any. */
export async function readHistogram(
  { database }: Graph,
  { table, field, type }: StoredColumn,
  maxBins: number,
): Promise<Histogram | undefined> {
  const values = `(SELECT ${field}::DOUBLE AS x FROM ${table} WHERE isfinite(${field}::DOUBLE))`;
  const [range] = await database.rows(`SELECT min(x) AS min, max(x) AS max FROM ${values}`);
  const { min, max } = range as { min: number | null; max: number };
  if (min === null) return undefined;
  const span = type === 'integer' ? max - min + 1 : max - min;
  if (!Number.isFinite(span)) return undefined;
  const bins = type === 'integer' || span === 0 ? Math.min(maxBins, span || 1) : maxBins;
  const rows = await database.rows(
    `SELECT least(floor((x - '${min}'::DOUBLE) / '${span || 1}'::DOUBLE * ${bins} + 1e-9), ${bins - 1}) AS bin,
       count(*) AS count
     FROM ${values} GROUP BY bin`,
  );
  const counts = new Array<number>(bins).fill(0);
  for (const { bin, count } of rows) counts[bin as number] = count as number;
  return { min, max, counts };
}

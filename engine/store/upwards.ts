import { countRows } from './numbering';
import type { NumberedEnds, Staged } from './staging';
import type { Store } from './store';

/** Fewer edges than this could all run upwards by chance. */
const TELLING_EDGES = 50;

async function numberedRunUpwards(store: Store, { ids, nodeCount, sources, targets }: NumberedEnds) {
  // In two halves, since a double would round a long id. NaN stands for one that is no number.
  const [high, low] = [0, 1].map(() => new Float64Array(nodeCount));
  await store.database.fill(
    `SELECT coalesce((number >> 32)::DOUBLE, 'NaN'::DOUBLE), coalesce(number & ${2 ** 32 - 1}, 0)::DOUBLE
     FROM (SELECT try_cast(id AS BIGINT) AS number FROM ${ids})`,
    [high, low],
  );
  const isBelow = (one: number, other: number) =>
    high[one] < high[other] || (high[one] === high[other] && low[one] < low[other]);
  return sources.length >= TELLING_EDGES && sources.every((source, edge) => isBelow(source, targets[edge]));
}

/** Lists of undirected edges often give each pair once, with the lower number first. */
export async function runsOnlyUpwards(store: Store, { table, keys, numbered }: Staged): Promise<boolean> {
  if (numbered) return numberedRunUpwards(store, numbered);
  const [source, target] = keys.map((key) => `try_cast(${key} AS BIGINT)`);
  const exceptions = await store.database.rows(
    `SELECT 1 FROM ${table} WHERE (${source} < ${target}) IS NOT TRUE LIMIT 1`,
  );
  return exceptions.length === 0 && (await countRows(store, table)) >= TELLING_EDGES;
}

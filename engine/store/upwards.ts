import type { EdgeList } from '@/engine/graph/csr';
import type { Database } from './database';

/** Fewer edges than this could all run upwards by chance. */
const TELLING_EDGES = 50;

/** Lists of undirected edges often give each pair once, with the lower id first. `ids` is their table. */
export async function runsOnlyUpwards(database: Database, ids: string, edges: EdgeList): Promise<boolean> {
  const { nodeCount, sources, targets } = edges;
  if (sources.length < TELLING_EDGES) return false;
  // In two halves, since a double would round a long id. NaN stands for one that is no number.
  const high = new Float64Array(nodeCount);
  const low = new Float64Array(nodeCount);
  await database.fill(
    `SELECT coalesce((number >> 32)::DOUBLE, 'NaN'::DOUBLE), coalesce(number & ${2 ** 32 - 1}, 0)::DOUBLE
     FROM (SELECT try_cast(id AS BIGINT) AS number FROM ${ids})`,
    [high, low],
  );
  const isBelow = (one: number, other: number) =>
    high[one] < high[other] || (high[one] === high[other] && low[one] < low[other]);
  return sources.every((source, edge) => isBelow(source, targets[edge]));
}

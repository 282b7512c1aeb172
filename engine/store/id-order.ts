import { sharedInt32 } from '@/engine/parallel/memory';
import type { Graph } from './graph';

/** The nodes from the smallest id to the largest: numerically when every id is an integer, else by code point. */
export async function nodesInIdOrder({ database, ids, topology }: Graph): Promise<Int32Array> {
  const { table, field } = ids;
  const [{ allIntegers }] = await database.rows(
    `SELECT bool_and(regexp_full_match(${field}, '[-+]?[0-9]+')) AS allIntegers FROM ${table}`,
  );
  // Ids may have more digits than any integer type. UTF-8 sorts by code point.
  const digits = `ltrim(${field}, '+-0')`;
  const isNegative = `starts_with(${field}, '-')`;
  const numerically = `CASE WHEN ${isNegative} THEN -length(${digits}) ELSE length(${digits}) END,
    CASE WHEN ${isNegative} THEN ${digits} END DESC, ${digits},`;
  const nodes = sharedInt32(topology.nodeCount);
  await database.fill(
    `SELECT rowid::INTEGER FROM ${table} ORDER BY ${allIntegers ? numerically : ''} ${field}`,
    [nodes],
  );
  return nodes;
}

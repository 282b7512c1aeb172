import { sharedInt32 } from '@/engine/parallel/memory';
import type { Place, StoredColumn } from './columns';
import type { Database } from './database';
import type { Graph } from './graph';

/** SQL that sorts text: numerically when all of it is integers, else by code point. */
async function sortKeys(database: Database, { table, field }: Place): Promise<string> {
  const [{ allIntegers }] = await database.rows(
    `SELECT bool_and(regexp_full_match(${field}, '[-+]?[0-9]+')) AS allIntegers FROM ${table}`,
  );
  // Ids may have more digits than any integer type. UTF-8 sorts by code point.
  const digits = `ltrim(${field}, '+-0')`;
  const isNegative = `starts_with(${field}, '-')`;
  const numerically = `CASE WHEN ${isNegative} THEN -length(${digits}) ELSE length(${digits}) END,
    CASE WHEN ${isNegative} THEN ${digits} END DESC, ${digits},`;
  return `${allIntegers ? numerically : ''} ${field}`;
}

/** The nodes from the smallest id to the largest. */
export async function nodesInIdOrder({ database, ids, topology }: Graph): Promise<Int32Array> {
  const nodes = sharedInt32(topology.nodeCount);
  const keys = await sortKeys(database, ids);
  await database.fill(`SELECT rowid::INTEGER FROM ${ids.table} ORDER BY ${keys}`, [nodes]);
  return nodes;
}

/** For each node, how many have a smaller value, or -1 when it has none. Text is ordered as ids are. */
export async function rankNodes({ database, topology }: Graph, column: StoredColumn): Promise<Int32Array> {
  const { table, field, type } = column;
  const ranks = sharedInt32(topology.nodeCount);
  const keys = type === 'text' ? await sortKeys(database, column) : field;
  const rank = `CASE WHEN ${field} IS NULL THEN 0 ELSE rank() OVER (ORDER BY ${keys}) END - 1`;
  await database.fill(`SELECT (${rank})::INTEGER FROM ${table} ORDER BY rowid`, [ranks]);
  return ranks;
}

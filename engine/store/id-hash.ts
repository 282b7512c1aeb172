import { sharedInt32 } from '@/engine/parallel/memory';
import type { Graph } from './graph';

/** The first 32 bits of each id's MD5, modulo `buckets`. DuckDB's own hash may change between versions. */
export async function hashIds({ database, ids, topology }: Graph, buckets: number): Promise<Int32Array> {
  const bucketOf = sharedInt32(topology.nodeCount);
  await database.fill(
    `SELECT (('0x' || left(md5(${ids.field}), 8))::BIGINT % ${buckets})::INTEGER FROM ${ids.table} ORDER BY rowid`,
    [bucketOf],
  );
  return bucketOf;
}

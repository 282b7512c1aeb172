import type { Graph } from '@/engine/store/graph';

/** NetworkX keeps parallel edges only if a file says that it has them. */
export async function hasParallelEdges({ database, ends, topology }: Graph): Promise<boolean> {
  const pair = topology.directed ? 'source, target' : 'least(source, target), greatest(source, target)';
  const repeated = await database.rows(`SELECT 1 FROM ${ends} GROUP BY ${pair} HAVING count(*) > 1 LIMIT 1`);
  return repeated.length > 0;
}

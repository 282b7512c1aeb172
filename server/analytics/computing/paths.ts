import type { BetweennessRequest, ClosenessRequest, PathRequest } from '@/server/analytics/requests';
import type { Computation } from './computation';

export async function betweennesscentrality(
  computation: Computation,
  { k, undirected, normalized }: BetweennessRequest,
): Promise<string> {
  return computation.select(
    await computation.run('betweenness', { samples: k || undefined, undirected, normalized }),
  );
}

export async function effectivecloseness(
  computation: Computation,
  { undirected }: ClosenessRequest,
): Promise<string> {
  return computation.select(await computation.run('effective_closeness', { undirected }));
}

export async function shortestPaths(
  computation: Computation,
  { source_vertex: source, undirected }: PathRequest,
): Promise<string> {
  const hops = await computation.run('bfs', { source, undirected });
  return computation.select(hops, (distance) => `coalesce(${distance}, -1)::BIGINT`);
}

import { UNTIL_SETTLED } from '@/engine/operations/centrality/iteration';
import type { StoredColumn } from '@/engine/store/columns';
import { converted } from '@/server/analytics/loading/attributes';
import type { RankRequest, WalkRequest } from '@/server/analytics/requests';
import type { Computation } from './computation';

/** Each round shrinks the error by the damping, so a limit beyond those that settling takes is left out. */
function walk(computation: Computation, { damping_factor: damping, maximum_supersteps: most }: WalkRequest) {
  if (damping === 0 || most === 0) {
    computation.warnings.push(
      'The edges play no part unless "damping_factor" and "maximum_supersteps" are above 0. Try 0.85 and 100.',
    );
  }
  const { tolerance, maxIterations } = UNTIL_SETTLED;
  const hasRoomToSettle = 2 * damping ** Math.min(most, maxIterations) < tolerance;
  return { damping, iterations: hasRoomToSettle ? undefined : most };
}

/** The start of each vertex: its seed, or else 1 ÷ the number of vertices with its value of `group`. */
async function seeds(
  computation: Computation,
  name: string,
  group?: StoredColumn,
): Promise<Record<string, StoredColumn>> {
  if (name === '') return {};
  const { graph, job } = computation;
  const seed = await converted(graph, await computation.attribute(name), 'float');
  const peers = group ? `PARTITION BY groups.${group.field}` : '';
  const table = await graph.store.tableFromQuery(
    `SELECT coalesce(seeds.${seed.field}, 1 / count(*) OVER (${peers})) AS c0
     FROM ${seed.table} seeds POSITIONAL JOIN ${(group ?? seed).table} groups ORDER BY seeds.rowid`,
    job.signal,
  );
  return { initial: { ...seed, table, field: 'c0' } };
}

export async function pagerank(computation: Computation, request: RankRequest): Promise<string> {
  const start = await seeds(computation, request.seeding_attribute);
  return computation.select(
    await computation.run('pagerank', { ...walk(computation, request), unscaled: true }, start),
  );
}

export async function irank(computation: Computation, request: RankRequest): Promise<string> {
  const name = computation.loaded.attributes.has('@collectionname') ? '@collectionname' : '@collection_name';
  const group = await computation.attribute(name);
  const start = await seeds(computation, request.seeding_attribute, group);
  return computation.select(await computation.run('irank', walk(computation, request), { group, ...start }));
}

export async function linerank(computation: Computation, request: WalkRequest): Promise<string> {
  return computation.select(await computation.run('linerank', walk(computation, request)));
}

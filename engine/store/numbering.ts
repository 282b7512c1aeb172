import { type Job, stopIfCancelled } from '@/engine/core/job';
import type { EdgeList } from '@/engine/graph/csr';
import type { Staged } from './staging';
import type { Store } from './store';

const LEAST_SLICE = 2 ** 22;

export async function countRows(store: Store, from: string): Promise<number> {
  const [{ count }] = await store.database.rows(`SELECT count(*) AS count FROM ${from}`);
  return count as number;
}

/** A table of the distinct ids in order of first appearance, those of the node table first. */
export function numberNodes(
  store: Store,
  nodes: Staged,
  edges: Staged,
  signal: AbortSignal,
): Promise<string> {
  return store.tableFromQuery(
    `SELECT id FROM (
       SELECT ${nodes.keys[0]} AS id, rowid - ${2 ** 40} AS position FROM ${nodes.table}
       UNION ALL SELECT ${edges.keys[0]}, 2 * rowid FROM ${edges.table}
       UNION ALL SELECT ${edges.keys[1]}, 2 * rowid + 1 FROM ${edges.table}
     ) GROUP BY id ORDER BY min(position)`,
    signal,
  );
}

function scatter(values: Int32Array, rows: Int32Array, into: Int32Array): void {
  for (let index = 0; index < rows.length; index++) into[rows[index]] = values[index];
}

/**
 * Writes the node numbers of the first `count` edges. A join loses row order, and putting rows back by
 * their number is far cheaper than a sort. Slices bound the memory that a result takes.
 */
export async function numberEnds(
  store: Store,
  { table, keys }: Staged,
  ids: string,
  count: number,
  into: EdgeList,
  job: Job,
): Promise<void> {
  // Each slice hashes the ids again, so it should be larger than they are.
  const slice = Math.max(LEAST_SLICE, 2 * into.nodeCount);
  for (let start = 0; start < count; start += slice) {
    stopIfCancelled(job.signal);
    const length = Math.min(slice, count - start);
    const [rows, sources, targets] = [0, 1, 2].map(() => new Int32Array(length));
    await store.database.fill(
      `SELECT e.rowid::INTEGER, s.rowid::INTEGER, t.rowid::INTEGER
       FROM ${table} e JOIN ${ids} s ON s.id = e.${keys[0]} JOIN ${ids} t ON t.id = e.${keys[1]}
       WHERE e.rowid >= ${start} AND e.rowid < ${start + length}`,
      [rows, sources, targets],
    );
    scatter(sources, rows, into.sources);
    scatter(targets, rows, into.targets);
    job.progress((start + length) / count);
  }
}

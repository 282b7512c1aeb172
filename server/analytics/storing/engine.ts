/** The engine process that stores results. It holds no graph, so results outlive theirs. */
import { type Job, phase, stopIfCancelled } from '@/engine/core/job';
import type { Assembly } from '@/engine/store/assemble';
import { type StagedFile, sqlText } from '@/engine/store/database';
import { countRows } from '@/engine/store/numbering';
import { Store } from '@/engine/store/store';
import { collectionName, DatabaseFolder } from '@/server/analytics/collections/database-folder';
import { collectionOf } from '@/server/analytics/collections/rows';
import { fromParquet } from '@/server/analytics/parquet';
import type { StoreRequest } from '@/server/analytics/requests';
import type { EngineContext } from '@/server/engines/protocol';
import { Merge, type Update } from './merge';
import { replaceFile } from './replace';
import { openTarget } from './target';

const DEFAULT_COLLECTION = 'targetCollection';

interface Storing extends StoreRequest {
  /** One for each of the attribute names. */
  results: Uint8Array[];
}

/** A new collection is CSV, unless its name says otherwise. */
const fileOf = (folder: DatabaseFolder, name: string) =>
  folder.findCollection(name) ?? (collectionName(name) === name ? `${name}.csv` : name);

/** The results that each file takes. */
async function share(
  folder: DatabaseFolder,
  request: Storing,
  { store, job }: Assembly,
): Promise<Map<string, Update[]>> {
  const usual = fileOf(folder, request.target_collection || DEFAULT_COLLECTION);
  const mapped = Object.entries(request.vertex_collections).map(([from, to]) => ({
    from,
    file: fileOf(folder, to || from),
  }));
  const choices = mapped.map(
    ({ from, file }) => `WHEN ${collectionOf('id')} = ${sqlText(from)} THEN ${sqlText(file)}`,
  );
  const mappedFile = `CASE WHEN false THEN '' ${choices.join(' ')} END`;
  const updates = new Map<string, Update[]>();
  for (const [at, bytes] of request.results.entries()) {
    const all = await fromParquet(store, bytes, job.signal);
    for (const file of new Set([usual, ...mapped.map(({ file }) => file)])) {
      const table = await store.tableFromQuery(
        `SELECT id, value, ${mappedFile} IS NOT NULL AS is_mapped FROM ${all}
         WHERE coalesce(${mappedFile}, ${sqlText(usual)}) = ${sqlText(file)}`,
        job.signal,
      );
      if (mapped.length > 0 && (await countRows(store, table)) === 0) continue;
      updates.set(file, [...(updates.get(file) ?? []), { name: request.attribute_names[at], table }]);
    }
    await store.drop(all);
  }
  return updates;
}

async function draftCollection(
  folder: DatabaseFolder,
  file: string,
  updates: Update[],
  assembly: Assembly,
): Promise<StagedFile> {
  const hasContent = folder.entries.some(({ name, size }) => name === file && size > 0);
  const old = hasContent ? await folder.open(file) : undefined;
  const target = await openTarget(file, old, { ...assembly, job: phase(assembly.job, 0, 0.2) });
  const merge = new Merge(target, assembly);
  for (const [at, update] of updates.entries()) {
    await merge.add(update);
    assembly.job.progress(0.2 + (0.3 * (at + 1)) / updates.length);
  }
  return target.write(merge.rows, phase(assembly.job, 0.5, 1));
}

export function open({ host, data }: EngineContext) {
  const store = new Store(host.database);
  return {
    /** No collection changes until the drafts of all are written. */
    async store(request: Storing, job: Job): Promise<void> {
      const assembly = { store, job, remarks: { notes: [], warnings: [] } };
      const drafts = new Map<string, StagedFile>();
      try {
        const folder = await DatabaseFolder.open(data, request.database);
        const shares = await share(folder, request, assembly);
        for (const [file, updates] of shares) {
          const destination = await data.destination(folder.nameOf(file));
          const done = drafts.size / shares.size;
          const part = phase(job, done, done + 1 / shares.size);
          drafts.set(destination, await draftCollection(folder, file, updates, { ...assembly, job: part }));
        }
        stopIfCancelled(job.signal);
        for (const [destination, { path }] of drafts) await replaceFile(path, destination);
      } finally {
        await Promise.allSettled([...drafts.values()].map((draft) => draft.remove()));
        await store.keepOnly(new Set());
      }
    },
  };
}

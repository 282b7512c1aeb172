import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { WorkerPool } from '@/engine/parallel/worker-pool';
import type { Source } from '@/engine/recipe/recipe';
import type { Host } from '@/engine/recipe/runner';
import { openDatabase } from '@/node/database';
import { checkHash } from '@/node/hash';
import { KERNEL_THREAD } from '@/node/installed';
import { openSample } from '@/node/local-file';
import { onDemand, threadSpawner } from '@/node/pool';
import type { DataFolder } from '@/server/data-folder';

async function openSource(data: DataFolder, source: Source): Promise<Blob> {
  if (source.sample !== undefined) return (await openSample(source.sample)).blob;
  if (source.url !== undefined && !(await data.find(source.name))) {
    throw new InputError(`The server downloads nothing. Put ${quoted(source.name)} in its data folder.`);
  }
  const { blob } = await data.file(source.name);
  await checkHash(source, blob);
  return blob;
}

export async function openHost(data: DataFolder, threads: number): Promise<Host> {
  return {
    database: await openDatabase(threads),
    pool: new WorkerPool(onDemand(threadSpawner(KERNEL_THREAD)), threads),
    open: (source) => openSource(data, source),
  };
}

import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll } from 'vitest';
import { WorkerPool } from '@/engine/parallel/worker-pool';
import { threadSpawner } from '@/node/pool';

/** A pool of real threads that know the catalogue's kernels, and those of `extraModule` if given. */
export async function openThreads(threads, extraModule) {
  const folder = await mkdtemp(join(tmpdir(), 'weft-test-'));
  const outfile = join(folder, 'thread.mjs');
  const modules = ['./node/kernel-thread', ...(extraModule ? [extraModule] : [])];
  const contents = modules.map((module) => `import '${module}';`).join('\n');
  await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    platform: 'node',
    outfile,
  });
  const pool = new WorkerPool(threadSpawner(outfile), threads);
  afterAll(async () => {
    pool.close();
    await rm(folder, { recursive: true });
  });
  return pool;
}

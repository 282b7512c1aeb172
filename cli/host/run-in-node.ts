import type { Inputs } from '@/cli/inputs/inputs';
import { unwatched } from '@/engine/core/job';
import { WorkerPool } from '@/engine/parallel/worker-pool';
import type { Source } from '@/engine/recipe/recipe';
import { openDatabase } from '@/node/database';
import { finishedRun } from '@/node/finished-run';
import { KERNEL_THREAD } from '@/node/installed';
import { openSample } from '@/node/local-file';
import { defaultThreads, onDemand, threadSpawner } from '@/node/pool';
import { runToEnd } from '@/node/run-to-end';
import type { RunSettings } from './run';

export async function runInNode({ recipe, files }: Inputs, settings: RunSettings): Promise<void> {
  const { threads = defaultThreads(), progress } = settings;
  // Even one thread is a worker, so that this one stays free to hear Ctrl-C.
  const spawn = threadSpawner(KERNEL_THREAD);
  // For steps, workers start while the files are read. A run without any seldom needs one.
  const pool = new WorkerPool(recipe.steps.length > 0 ? spawn : onDemand(spawn), threads);
  const open = async (source: Source) => (files.get(source) ?? (await openSample(source.sample ?? ''))).blob;
  try {
    const database = await openDatabase(threads);
    const analysis = await runToEnd({ database, pool, open }, recipe, {
      onProgress: (stage, fraction) =>
        progress.show(stage === 'load' ? 'Reading' : recipe.steps[stage].op, fraction),
    });
    const layingOut = { ...unwatched, progress: (done: number) => progress.show('Laying out', done) };
    await settings.use(
      finishedRun(recipe, analysis, { pool, layingOut, onLayoutFault: settings.onLayoutFault }),
    );
    await database.close();
  } finally {
    pool.close();
  }
}

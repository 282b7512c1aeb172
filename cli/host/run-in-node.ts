import type { Inputs } from '@/cli/inputs/inputs';
import type { ProgressLine } from '@/cli/terminal/progress';
import { InputError } from '@/engine/core/errors';
import { unwatched } from '@/engine/core/job';
import { WorkerPool } from '@/engine/parallel/worker-pool';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import { type Analysis, Runner } from '@/engine/recipe/runner';
import { openDatabase } from '@/node/database';
import { finishedRun } from '@/node/finished-run';
import { KERNEL_THREAD } from '@/node/installed';
import { openSample } from '@/node/local-file';
import { defaultThreads, onDemand, threadSpawner } from '@/node/pool';
import type { RunSettings } from './run';

async function analyse(runner: Runner, recipe: Recipe, progress: ProgressLine): Promise<Analysis> {
  const show = (stage: number | 'load', fraction?: number) =>
    progress.show(stage === 'load' ? 'Reading' : recipe.steps[stage].op, fraction);
  show('load');
  const analysis = await runner.run(recipe, {
    stopAtFailure: true,
    onStage: ({ steps }) => show(steps.findIndex((step) => step.status === 'running')),
    onProgress: show,
  });
  const failure = analysis.steps.find((step) => step.status === 'failed');
  if (failure) throw new InputError(failure.error);
  return analysis;
}

export async function runInNode({ recipe, files }: Inputs, settings: RunSettings): Promise<void> {
  const { threads = defaultThreads(), progress } = settings;
  // Even one thread is a worker, so that this one stays free to hear Ctrl-C.
  const spawn = threadSpawner(KERNEL_THREAD);
  // For steps, workers start while the files are read. A run without any seldom needs one.
  const pool = new WorkerPool(recipe.steps.length > 0 ? spawn : onDemand(spawn), threads);
  const open = async (source: Source) => (files.get(source) ?? (await openSample(source.sample ?? ''))).blob;
  try {
    const database = await openDatabase(threads);
    const analysis = await analyse(new Runner({ database, pool, open }), recipe, progress);
    const layingOut = { ...unwatched, progress: (done: number) => progress.show('Laying out', done) };
    await settings.use(
      finishedRun(recipe, analysis, { pool, layingOut, onLayoutFault: settings.onLayoutFault }),
    );
    await database.close();
  } finally {
    pool.close();
  }
}

import type { Inputs } from '@/cli/inputs/inputs';
import type { ProgressLine } from '@/cli/terminal/progress';
import { InputError } from '@/engine/core/errors';
import { unwatched } from '@/engine/core/job';
import { type Appearance, writeGraph, writerFor } from '@/engine/formats/write';
import { WorkerPool } from '@/engine/parallel/worker-pool';
import { sceneForFile } from '@/engine/pictures/file-scene';
import { lookInput } from '@/engine/recipe/look-input';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import { buildReport, reportAsJson } from '@/engine/recipe/report';
import { type Analysis, Runner } from '@/engine/recipe/runner';
import { appearanceOf } from '@/engine/scene/appearance';
import { SceneBuilder } from '@/engine/scene/builder';
import { openDatabase } from '@/node/database';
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
    const report = buildReport(recipe, analysis);
    let appearance: Appearance | undefined;
    const layingOut = { ...unwatched, progress: (done: number) => progress.show('Laying out', done) };
    const builder = new SceneBuilder(pool);
    await settings.use({
      report,
      json: (withRows) => reportAsJson(report, withRows ? analysis.graph : undefined),
      async *file(name, clusterBy) {
        const compute = pool.compute(layingOut);
        if (writerFor(name).usesAppearance)
          appearance ??= await appearanceOf(analysis, recipe.view, compute, settings.onLayoutFault);
        yield* writeGraph(analysis.graph, name, { appearance, clusterBy });
      },
      async *document(request) {
        const { writeDocument } = await import('@/engine/report/document');
        const scene = await sceneForFile(builder, lookInput(analysis, recipe.view), layingOut);
        if (scene.layout?.fault) settings.onLayoutFault(scene.layout.fault);
        yield await writeDocument({ recipe, analysis, scene }, request);
      },
    });
    await database.close();
  } finally {
    pool.close();
  }
}

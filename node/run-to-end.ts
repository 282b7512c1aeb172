import { InputError } from '@/engine/core/errors';
import type { Recipe } from '@/engine/recipe/recipe';
import { type Analysis, type Host, Runner } from '@/engine/recipe/runner';

interface Watcher {
  signal?: AbortSignal;
  /** `stage` is a step's index, or `load`. There is no fraction when a stage begins. */
  onProgress(stage: number | 'load', fraction?: number): void;
  /** The error to throw for a failed step. Without it, that is the step's own. */
  describeFailure?(index: number, error: string): string;
}

/** Runs a recipe whose every step must succeed. */
export async function runToEnd(host: Host, recipe: Recipe, watcher: Watcher): Promise<Analysis> {
  const { signal, onProgress, describeFailure = (_, error) => error } = watcher;
  onProgress('load');
  const analysis = await new Runner(host).run(recipe, {
    signal,
    stopAtFailure: true,
    onStage: ({ steps }) => onProgress(steps.findIndex((step) => step.status === 'running')),
    onProgress,
  });
  for (const [index, step] of analysis.steps.entries()) {
    if (step.status === 'failed') throw new InputError(describeFailure(index, step.error));
  }
  return analysis;
}

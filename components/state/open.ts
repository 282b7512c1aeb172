import { crashedBefore, watchForCrash } from '@/components/saved/crashes';
import { preferLocal } from '@/components/server/served';
import { Cancelled, explain, InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Recipe, RecipeParts, Source, Step } from '@/engine/recipe/recipe';
import { type Sample, sampleParts } from '@/engine/recipe/samples';
import type { Snapshot } from '@/workers/session/snapshot';
import { rerun, withEntry } from './edit';
import { engine } from './engine';
import { run, stopRun } from './run';
import { files, showError, useStore } from './store';
import { tieOf } from './tie';
import { isTooLarge, referToCommand } from './too-large';

// Loaded on demand, to keep the schema and its library out of the first page load.
const recipes = () => import('@/engine/recipe/recipe');

let latestOpening = 0;

/** Opening is a transaction: the analysis on screen gives way only once the new sources are read. */
export async function openRecipe(
  name: string,
  prepare: (isWanted: () => boolean) => Promise<Recipe>,
): Promise<Snapshot> {
  const thisOpening = ++latestOpening;
  const isWanted = () => thisOpening === latestOpening && useStore.getState().opening !== undefined;
  useStore.setState({ opening: name, progress: undefined, notice: undefined });
  try {
    const recipe = await prepare(isWanted);
    const isSuspect = await crashedBefore(recipe);
    if (!isWanted()) throw new Cancelled();
    if (isSuspect) {
      useStore.setState({ opening: undefined, awaitingFiles: undefined, suspect: recipe });
      rerun();
      throw new Cancelled();
    }
    const running = run(recipe, () =>
      useStore.setState((state) => ({
        recipe,
        savedId: tieOf(recipe).id,
        past: withEntry(state.past, state.recipe),
        future: [],
        opening: undefined,
        awaitingFiles: undefined,
        isOnStartPage: false,
      })),
    );
    watchForCrash(recipe, running);
    return await running.catch(async (error) => {
      throw isTooLarge(error) ? await referToCommand(explain(error), recipe) : error;
    });
  } catch (error) {
    if (isWanted()) rerun();
    throw error;
  }
}

export function cancelOpening(): void {
  stopRun();
  rerun();
}

export async function openAfresh(
  name: string,
  parts: (isWanted: () => boolean) => Promise<RecipeParts>,
): Promise<void> {
  await openRecipe(name, async (isWanted) => (await recipes()).newRecipe(await parts(isWanted)));
}

export async function keepFile(file: File): Promise<Source> {
  const sha256 = await engine.fingerprint(file).catch((error) => {
    if (!['NotFoundError', 'NotReadableError'].includes(error.name)) throw error;
    throw new InputError(`${quoted(file.name)} could not be read. It may be a folder, or have been moved.`);
  });
  files.set(sha256, file);
  const source = { name: file.name, sha256, size: file.size, options: {} };
  preferLocal(source);
  return source;
}

export function openSample(sample: Sample): void {
  async function open() {
    await openAfresh(sample.title, async () => sampleParts(sample));
    if (sample.showsResult)
      (await import('@/components/shell/drawer-store')).showResult(sample.steps.length - 1);
  }
  open().catch(showError);
}

export function openGenerated(title: string, step: Step): void {
  openAfresh(title, async () => ({ title, sources: [], steps: [step] })).catch(showError);
}

import { existsSync } from 'node:fs';
import { UsageError } from '@/cli/errors';
import type { ReadRequest } from '@/cli/read-flags';
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { findOperation } from '@/engine/operations/catalogue';
import { isBundle } from '@/engine/recipe/bundle';
import { newRecipe } from '@/engine/recipe/recipe';
import { recipeIn } from '@/engine/recipe/recipe-file';
import { parseStep } from '@/engine/recipe/step-text';
import { parseLayout } from '@/engine/scene/layouts/text';
import { companionsOf, openSource } from '@/node/folders';
import { inputsFromBundle } from './from-bundle';
import { inputsFromLink } from './from-link';
import { inputsFromRecipe } from './from-recipe';
import type { Inputs } from './inputs';
import { applyReadFlags } from './read-options';
import { appendStep } from './step-files';

export interface RecipeOptions {
  read: ReadRequest[];
  step?: string[];
  layout?: string;
  /** Whether the files that a link or a recipe names on the web may be downloaded. */
  fetch?: boolean;
}

export function isLink(source: string): boolean {
  if (!/^(https?:\/\/|#v\d+\.)/i.test(source) || existsSync(source)) return false;
  if (source.includes('#')) return true;
  throw new InputError(
    `${quoted(source)} is not a share link. To read a file on the web, download it first.`,
  );
}

async function readSources(sources: string[], mayFetch = false): Promise<Inputs> {
  const [link, ...otherLinks] = sources.filter(isLink);
  if (otherLinks.length > 0) throw new UsageError('Give one link at a time.');
  const named = (await Promise.all(sources.filter((source) => source !== link).map(openSource))).flat();
  const companions = await companionsOf(named);
  if (link) return inputsFromLink(link, named, companions, mayFetch);

  const files = [...named, ...companions];
  for (const file of files) {
    if (await isBundle(file.name, file.blob)) {
      if (files.length > 1) throw new UsageError(`${file.name} is a bundle, so it must be the only source.`);
      return inputsFromBundle(file);
    }
    const recipe = await recipeIn(file);
    if (!recipe) continue;
    if (files.length > 1) throw new UsageError(`${file.name} is a recipe, so it must be the only source.`);
    return inputsFromRecipe(recipe, file, mayFetch);
  }
  const recipe = newRecipe({ sources: files.map(({ name }) => ({ name })) });
  return { recipe, files: new Map(recipe.sources.map((source, index) => [source, files[index]])) };
}

/** The analysis that the command line describes. */
export async function gatherInputs(sources: string[], options: RecipeOptions): Promise<Inputs> {
  const steps = (options.step ?? []).map(parseStep);
  if (sources.length === 0 && (steps.length === 0 || findOperation(steps[0].op).category !== 'generator')) {
    throw new UsageError("Name a graph file, or start with a generator such as --step 'ring n=10'.");
  }
  const layout = options.layout === undefined ? undefined : parseLayout(options.layout);
  const inputs = await readSources(sources, options.fetch);
  if (layout) inputs.recipe.view = { ...inputs.recipe.view, layout, camera: undefined };
  for (const step of steps) await appendStep(inputs, step);
  applyReadFlags(inputs.recipe, options.read);
  return inputs;
}

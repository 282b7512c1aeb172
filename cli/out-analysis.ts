/** The outputs that hold the analysis itself: a bundle, or its recipe alone. */
import { realpath } from 'node:fs/promises';
import { dirname, relative, sep } from 'node:path';
import { isBundleName, writeBundle } from '@/engine/recipe/bundle';
import type { Recipe } from '@/engine/recipe/recipe';
import { isRecipeName, recipeAsJson } from '@/engine/recipe/recipe-file';
import { withAttachmentsRenamed } from '@/engine/recipe/rename-attachments';
import type { Pieces } from '@/node/finished-run';
import { isInside } from '@/node/is-inside';
import { type Inputs, opener, recordHashes } from './inputs/inputs';
import { plain } from './terminal/text';

export const ANALYSIS_EXTENSIONS = ['weft', 'recipe.json'];

export const isAnalysis = (path: string): boolean => isBundleName(path) || isRecipeName(path);

/** A recipe file names each of its files by the way there from its own folder. */
async function seenFrom(folder: string, { recipe, files }: Inputs): Promise<Recipe> {
  const ways = new Map<object, string>();
  for (const [source, { path }] of files) {
    const place = path && (await realpath(path));
    if (place && isInside(folder, place)) ways.set(source, relative(folder, place).replaceAll(sep, '/'));
    else if (source.url === undefined) {
      console.error(
        plain(`The recipe needs a copy of ${source.name} beside it. A .weft bundle would hold it.`),
      );
    }
  }
  const placed = (sources: Recipe['sources']) =>
    sources.map((source) => ({ ...source, name: ways.get(source) ?? source.name }));
  const attachments = placed(recipe.attachments);
  const names = new Map(recipe.attachments.map(({ name }, index) => [name, attachments[index].name]));
  const steps = recipe.steps.map((step) => withAttachmentsRenamed(step, names));
  return { ...recipe, sources: placed(recipe.sources), attachments, steps };
}

export async function* analysisPieces(inputs: Inputs, path: string): Pieces {
  await recordHashes(inputs);
  if (isBundleName(path)) yield* writeBundle(inputs.recipe, opener(inputs));
  else yield recipeAsJson(await seenFrom(await realpath(dirname(path)), inputs));
}

import type { Recipe, Source } from '@/engine/recipe/recipe';
import type { LocalFile } from './local-file';

/** A recipe, with a file for each of its sources that is not a sample, in the recipe's order. */
export interface Inputs {
  recipe: Recipe;
  files: Map<Source, LocalFile>;
}

export function localSources(recipe: Recipe): Source[] {
  return recipe.sources.filter((source) => source.sample === undefined);
}

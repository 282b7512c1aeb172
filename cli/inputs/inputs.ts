import type { Recipe, Source } from '@/engine/recipe/recipe';
import type { LocalFile } from './local-file';

/** A recipe, with a file for each of its `localSources`. */
export interface Inputs {
  recipe: Recipe;
  files: Map<Source, LocalFile>;
}

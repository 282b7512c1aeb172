import type { Recipe } from './recipe';

export const titleOf = (recipe: Recipe): string => recipe.title ?? recipe.sources[0]?.name ?? 'Untitled';

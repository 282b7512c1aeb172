import type { Recipe } from '@/engine/recipe/recipe';

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
}

/** The same for two recipes that differ only in where the user is looking. */
export function substanceOf(recipe: Recipe): string {
  const { camera: _camera, selection: _selection, place: _place, ...view } = recipe.view;
  return JSON.stringify({ ...recipe, view }, withSortedKeys);
}

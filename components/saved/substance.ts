import { shallow } from 'zustand/shallow';
import type { Recipe } from '@/engine/recipe/recipe';

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
}

function withoutGaze({ view, ...recipe }: Recipe) {
  const { camera: _camera, selection: _selection, place: _place, ...kept } = view;
  return { recipe, view: kept };
}

/** The same for two recipes that differ only in where the user is looking. */
export function substanceOf(recipe: Recipe): string {
  return JSON.stringify(withoutGaze(recipe), withSortedKeys);
}

/** Tells as much of a recipe and its successor, quickly enough for every move of the camera. */
export function isMereLook(before: Recipe, after: Recipe): boolean {
  const [one, other] = [withoutGaze(before), withoutGaze(after)];
  return shallow(one.recipe, other.recipe) && shallow(one.view, other.view);
}

import { expect, test } from 'vitest';
import { newRecipe } from '@/engine/recipe/recipe';
import { tieOf } from './tie';

test('recipes from outside never share a saved id, even with no steps', () => {
  const ids = [{}, {}, { steps: [] }, { steps: [] }].map((parts) => tieOf(newRecipe(parts)).id);
  expect(new Set(ids).size).toBe(4);
});

test('reading the sources again keeps the saved id', () => {
  const recipe = newRecipe();
  expect(tieOf({ ...recipe, sources: [] })).toBe(tieOf(recipe));
});

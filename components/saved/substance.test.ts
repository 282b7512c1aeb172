import { expect, test } from 'vitest';
import { newRecipe } from '@/engine/recipe/recipe';
import { isMereLook, substanceOf } from './substance';

const recipe = newRecipe({ steps: [{ op: 'pagerank', params: { rounds: 3, damping: 0.5 } }] });

test('a selection is no change', () => {
  const looked = { ...recipe, view: { ...recipe.view, selection: ['a'] } };
  expect(isMereLook(recipe, looked)).toBe(true);
  expect(substanceOf(looked)).toBe(substanceOf(recipe));
});

test.each([{ title: 'Other' }, { steps: [] }, { view: { ...recipe.view, edgeBudget: 6000 } }])(
  '%j is a change',
  (change) => {
    expect(isMereLook(recipe, { ...recipe, ...change })).toBe(false);
    expect(substanceOf({ ...recipe, ...change })).not.toBe(substanceOf(recipe));
  },
);

test('the order in which parameters were set does not matter', () => {
  const twin = newRecipe({ steps: [{ op: 'pagerank', params: { damping: 0.5, rounds: 3 } }] });
  expect(substanceOf(twin)).toBe(substanceOf(recipe));
});

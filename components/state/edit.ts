import type { Recipe } from '@/engine/recipe/recipe';
import { isSamePlace } from '@/engine/scene/overview/place';
import type { View } from '@/engine/scene/view';
import { run } from './run';
import { showError, useStore } from './store';
import { setTie, tieOf } from './tie';

const HISTORY_LIMIT = 200;

export function withEntry(past: Recipe[], recipe: Recipe | undefined): Recipe[] {
  return recipe ? [...past, recipe].slice(-HISTORY_LIMIT) : past;
}

/** Brings the results back in line with the open recipe, and drops anything that was being opened. */
export function rerun(): void {
  const { recipe } = useStore.getState();
  useStore.setState({ opening: undefined, progress: undefined });
  if (recipe) run(recipe).catch(showError);
}

function become(recipe: Recipe, history?: { past: Recipe[]; future: Recipe[] }): void {
  const before = useStore.getState().recipe;
  useStore.setState({ recipe, savedId: tieOf(recipe).id, ...history });
  if (recipe.sources !== before?.sources || recipe.steps !== before.steps) rerun();
}

/** The one way to change the open analysis. A `passing` change, like a move of the camera, has no undo. */
export function update(change: (recipe: Recipe) => Recipe, { passing = false } = {}): void {
  const { recipe, past } = useStore.getState();
  if (!recipe) return;
  const changed = change(recipe);
  setTie(changed, tieOf(recipe));
  become(changed, passing ? undefined : { past: withEntry(past, recipe), future: [] });
}

export function updateView(change: Partial<View>, options?: { passing: boolean }): void {
  update((recipe) => ({ ...recipe, view: { ...recipe.view, ...change } }), options);
}

export function setStepEnabled(index: number, enabled: boolean): void {
  update((recipe) => ({ ...recipe, steps: recipe.steps.with(index, { ...recipe.steps[index], enabled }) }));
}

/** Going through the history of one graph leaves the user looking at the same place. */
function seenFrom(now: Recipe, recipe: Recipe): Recipe {
  if (recipe.sources !== now.sources) return recipe;
  const { selection } = now.view;
  const { camera } = isSamePlace(recipe.view.place, now.view.place) ? now.view : recipe.view;
  return { ...recipe, view: { ...recipe.view, camera, selection } };
}

export function undo(): void {
  const { recipe, past, future } = useStore.getState();
  const previous = past.at(-1);
  if (!recipe || !previous) return;
  become(seenFrom(recipe, previous), { past: past.slice(0, -1), future: [recipe, ...future] });
}

export function redo(): void {
  const { recipe, past, future } = useStore.getState();
  if (!recipe || future.length === 0) return;
  become(seenFrom(recipe, future[0]), { past: [...past, recipe], future: future.slice(1) });
}

import { update } from '@/components/state/edit';
import { shownWhole, useStore } from '@/components/state/store';
import { openCard } from '@/components/steps/cards';
import { InputError } from '@/engine/core/errors';
import { type Change, changesSchema } from '@/engine/operations/changes';
import { isFilter, placeFor, withChanges } from '@/engine/recipe/place-edit';
import type { View } from '@/engine/scene/view';

/** How many of the open recipe's steps come before this change. */
export function stepsBefore(change: Change): number {
  const { recipe, outcomes } = useStore.getState();
  return placeFor(recipe?.steps ?? [], change, (step) => {
    const outcome = outcomes.get(step);
    return outcome?.status === 'done' ? outcome.columns : [];
  });
}

/** Records changes as one entry of the history, and says whether a filter comes after them. */
export function record(changes: Change[], view: Partial<View> = {}): { isFiltered: boolean } {
  const { steps: before = [] } = useStore.getState().recipe ?? {};
  const { steps, index } = withChanges(before, Math.max(...changes.map(stepsBefore)), changes);
  const { error } = changesSchema.safeParse(steps[index].params.changes);
  if (error) throw new InputError(`That edit was not made: the changes ${error.issues[0].message}.`);
  // Or the graph without the edit would flash by.
  shownWhole.add(steps);
  update((recipe) => ({ ...recipe, steps, view: { ...recipe.view, ...view } }));
  openCard(index);
  return { isFiltered: steps.slice(index).some(isFilter) };
}

import { startingArguments } from '@/components/forms/arguments';
import { update } from '@/components/state/edit';
import { freeName } from '@/engine/core/words';
import type { OperationInfo } from '@/engine/operations/describe';
import { withoutUnusedAttachments } from '@/engine/recipe/files';
import type { Recipe, Step } from '@/engine/recipe/recipe';
import type { View } from '@/engine/scene/view';
import type { Snapshot } from '@/workers/session/current';

function updateSteps(change: (steps: Step[]) => Step[]): void {
  update((recipe) => withoutUnusedAttachments({ ...recipe, steps: change(recipe.steps) }));
}

/** A second run of an operation is for comparing, so it must not overwrite the first. */
function ownColumnName(info: OperationInfo, { steps }: Recipe, { facts }: Snapshot): { as?: string } {
  if (info.outputs.length === 0 || !steps.some((step) => step.op === info.id)) return {};
  const columns = [...facts.columns.nodes, ...facts.columns.edges].map((column) => column.name);
  return { as: freeName(info.id, [...columns, ...steps.map((step) => String(step.params.as ?? step.op))]) };
}

/** A channel that names no column follows the latest result. */
function releaseChannels(view: View, { outputs }: OperationInfo): View {
  const style = { ...view.style };
  for (const { show } of outputs) if (show && show !== 'highlight') delete style[show];
  return { ...view, style };
}

export function addStep(info: OperationInfo, snapshot: Snapshot): void {
  update((recipe) => {
    const params = {
      ...startingArguments(info, snapshot.facts.columns, snapshot.styled),
      ...ownColumnName(info, recipe, snapshot),
    };
    const steps = [...recipe.steps, { op: info.id, params, enabled: true }];
    return { ...recipe, steps, view: releaseChannels(recipe.view, info) };
  });
}

export function setArguments(index: number, params: Step['params']): void {
  updateSteps((steps) => steps.with(index, { ...steps[index], params }));
}

export function swapSteps(one: number, other: number): void {
  updateSteps((steps) => steps.with(one, steps[other]).with(other, steps[one]));
}

export function removeStep(index: number): void {
  updateSteps((steps) => steps.toSpliced(index, 1));
}

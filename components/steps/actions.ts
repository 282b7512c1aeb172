import { needsNodes, startingArguments } from '@/components/forms/arguments';
import { withOneSource } from '@/components/programs/step-code';
import { showResult } from '@/components/shell/drawer-store';
import { rerun, update } from '@/components/state/edit';
import { engine } from '@/components/state/engine';
import { insistedOn, useStore } from '@/components/state/store';
import { announce } from '@/components/ui/announcer';
import { freeName } from '@/engine/core/words';
import { findOperation } from '@/engine/operations/catalogue';
import type { OperationInfo } from '@/engine/operations/describe';
import type { Effort } from '@/engine/operations/operation';
import { withoutUnusedAttachments } from '@/engine/recipe/files';
import type { Recipe, Source, Step } from '@/engine/recipe/recipe';
import type { View } from '@/engine/scene/view';
import type { Snapshot } from '@/workers/session/snapshot';
import { focusCard, openCard, useOpenCard } from './cards';
import { infoFor, moved, titleOfStep } from './operations';

export function updateSteps(change: (steps: Step[]) => Step[]): void {
  update((recipe) => withoutUnusedAttachments({ ...recipe, steps: change(recipe.steps) }));
}

/** A second run of an operation is for comparing, so it must not overwrite the first. */
function ownColumnName(info: OperationInfo, { steps }: Recipe, { facts }: Snapshot): { as?: string } {
  if (info.outputs.length === 0 || !steps.some((step) => step.op === info.id)) return {};
  const columns = [...facts.columns.nodes, ...facts.columns.edges].map((column) => column.name);
  return { as: freeName(info.id, [...columns, ...steps.map((step) => String(step.params.as ?? step.op))]) };
}

/** A channel that names no column follows the latest result. */
function viewForNewStep(view: View, { id, outputs }: OperationInfo): View {
  const style = { ...view.style };
  for (const { on, show } of outputs) {
    if (!show) continue;
    delete style.highlight;
    if (show === 'size') delete style[on === 'edges' ? 'edgeSize' : 'size'];
    else if (show !== 'highlight') delete style[on === 'edges' ? 'edgeColor' : 'color'];
  }
  // Another graph has another layout, in which the camera would point at nothing.
  return { ...view, style, camera: findOperation(id).reshapes ? undefined : view.camera };
}

/** Adds a step that has an answer at once if it can, and opens its card. */
export async function addStep(
  info: OperationInfo,
  given: Step['params'] = {},
  attachment?: Source,
): Promise<void> {
  const likely = needsNodes(info) ? await engine.ask('startingNodes', useStore.getState().selection) : [];
  const { snapshot, recipe: before } = useStore.getState();
  if (!snapshot || !before) return;
  update((recipe) => {
    const nodes = { likely, selected: recipe.view.selection };
    const starting = {
      ...startingArguments(info, snapshot.facts.columns, snapshot.styled, nodes),
      ...ownColumnName(info, recipe, snapshot),
    };
    const step = { op: info.id, params: starting, enabled: true };
    const steps = [...recipe.steps, { ...step, params: withOneSource(step, { ...starting, ...given }) }];
    const attachments = attachment ? [...recipe.attachments, attachment] : recipe.attachments;
    return { ...recipe, steps, attachments, view: viewForNewStep(recipe.view, info) };
  });
  openCard(before.steps.length);
  if (info.table && info.outputs.length === 0) showResult(before.steps.length);
}

export function runAnyway(index: number): void {
  const step = useStore.getState().recipe?.steps[index];
  if (step) insistedOn.add(step.params);
  rerun();
}

/** The estimate takes the step's place, and keeps those of its arguments that it understands. */
export function takeEstimate(index: number, { op, params }: NonNullable<Effort['estimate']>): void {
  const isUnderstood = (name: string) => infoFor(op)?.parameters.some((parameter) => parameter.name === name);
  updateSteps((steps) => {
    const kept = Object.entries(steps[index].params).filter(([name]) => isUnderstood(name));
    return steps.with(index, { op, params: { ...Object.fromEntries(kept), ...params }, enabled: true });
  });
}

export function setArguments(index: number, params: Step['params']): void {
  updateSteps((steps) => steps.with(index, { ...steps[index], params }));
}

const currentSteps = (): Step[] => useStore.getState().recipe?.steps ?? [];

/** Changes the order or the number of steps. The open card stays with its step. */
function rearrange(steps: Step[]): void {
  const open = steps.indexOf(currentSteps()[useOpenCard.getState().index ?? -1]);
  updateSteps(() => steps);
  useOpenCard.setState({ index: open < 0 ? undefined : open });
}

/** A generator stands for the file, so it stays first. */
export function canMove(from: number, to: number): boolean {
  const steps = currentSteps();
  return [from, to].every((at) => at in steps && infoFor(steps[at].op)?.category !== 'generator');
}

export function moveStep(from: number, to: number): void {
  if (from === to || !canMove(from, to)) return;
  const steps = currentSteps();
  rearrange(moved(steps, from, to));
  announce(`${titleOfStep(steps[from])} is now step ${to + 1} of ${steps.length}`);
  focusCard(to);
}

export function removeStep(index: number): void {
  const steps = currentSteps();
  rearrange(steps.toSpliced(index, 1));
  announce(`Removed ${titleOfStep(steps[index])}`);
  focusCard(index);
}

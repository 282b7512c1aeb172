/** The draft as a step: its arguments, and the ways into the recipe. */

import type { Arguments } from '@/components/forms/arguments';
import { engine } from '@/components/state/engine';
import { useStore } from '@/components/state/store';
import { addStep, setArguments } from '@/components/steps/actions';
import { openCard } from '@/components/steps/cards';
import { knownInfo } from '@/components/steps/operations';
import { announce } from '@/components/ui/announcer';
import { InputError } from '@/engine/core/errors';
import type { Step } from '@/engine/recipe/recipe';
import { useDraft } from './draft-store';
import { clearRun } from './running';
import { exampleOf } from './starters';
import { CODE_SOURCES, codeIn } from './step-code';

/** An example is not offered the settings that it ignores. */
export function isSettingOf(code: string, name: string): boolean {
  if (name === 'source') return code.includes('isSource');
  if (name === 'length') return exampleOf(code)?.takes.includes(name) ?? true;
  return !CODE_SOURCES.includes(name);
}

/** A program that starts somewhere starts at the selection, or else at a hub. */
export async function chooseSource(): Promise<void> {
  const isWanted = ({ op, code, params } = useDraft.getState()) =>
    op === 'program' && isSettingOf(code, 'source') && params.source === undefined;
  if (!isWanted()) return;
  const [source] = await engine.ask('startingNodes', useStore.getState().selection.slice(0, 1));
  if (source !== undefined && isWanted())
    useDraft.setState(({ params }) => ({ params: { ...params, source } }));
}

export async function draftArguments(): Promise<Arguments> {
  await chooseSource();
  const { code, params } = useDraft.getState();
  if (!code.trim()) throw new InputError('There is no code yet. Write some, or choose an example.');
  return { code, ...Object.fromEntries(Object.entries(params).filter(([name]) => isSettingOf(code, name))) };
}

/** The place of the step that had these arguments. It may have been moved, or its other arguments changed. */
export function findOrigin(steps: Step[], origin: Arguments | undefined): number {
  if (!origin) return -1;
  const same = steps.findIndex(({ params }) => params === origin);
  if (same >= 0) return same;
  const alike = steps.filter(({ params }) => CODE_SOURCES.every((name) => params[name] === origin[name]));
  return alike.length === 1 ? steps.indexOf(alike[0]) : -1;
}

/** Why the step that has this code fails, if it does. */
export function useStepError(code: string): string | undefined {
  return useStore(({ recipe, outcomes }) => {
    const outcome = recipe?.steps
      .filter((step) => codeIn(step) === code)
      .map((step) => outcomes.get(step))[0];
    return outcome?.status === 'failed' ? outcome.error : undefined;
  });
}

export async function addDraftAsStep(): Promise<void> {
  const { as, ...params } = await draftArguments();
  const { op, origin } = useDraft.getState();
  // A copy of a step must not write over its column.
  const isOwnName = as !== undefined && as !== origin?.as;
  clearRun();
  await addStep(knownInfo(op), isOwnName ? { ...params, as } : params);
  useDraft.setState({ origin: useStore.getState().recipe?.steps.at(-1)?.params });
  announce('Added as a step');
}

export async function updateStep(place: number): Promise<void> {
  const { as } = useStore.getState().recipe?.steps[place].params ?? {};
  const params = { ...(as !== undefined && { as }), ...(await draftArguments()) };
  clearRun();
  setArguments(place, params);
  openCard(place);
  useDraft.setState({ origin: params });
  announce(`Updated step ${place + 1}`);
}

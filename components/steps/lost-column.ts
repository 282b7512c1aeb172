import { quoted } from '@/engine/core/words';
import { findOperation } from '@/engine/operations/catalogue';
import { wantedName } from '@/engine/recipe/apply-step';
import type { Step } from '@/engine/recipe/recipe';
import type { GraphFacts } from '@/engine/store/graph';
import { infoFor, moved, titleOfStep } from './operations';

export interface Advice {
  message: string;
  /** The steps as they would be with the fault mended. */
  remedy?: { label: string; steps: Step[] };
}

interface Failure {
  steps: Step[];
  index: number;
  error: string;
  /** Those of the graph that the step was given. */
  columns: GraphFacts['columns'];
  /** The steps before each change, oldest first. */
  history: Step[][];
}

interface Missing {
  name: string;
  /** The parameter that names it, unless it is named in SQL. */
  parameter?: string;
}

const isSame = (one: string, other: string) => one.toLowerCase() === other.toLowerCase();

function columnsMadeBy({ op, params }: Step): string[] {
  const as = typeof params.as === 'string' ? params.as : undefined;
  return infoFor(op)?.outputs.map(({ name }) => wantedName(findOperation(op), name, as)) ?? [];
}

/** A column that a parameter names, or else one that the error does, as it will for SQL. */
function missingColumn({ steps, index, error, columns }: Failure): Missing | undefined {
  const { op, params } = steps[index];
  const isAmong = (side: keyof typeof columns, name: string) =>
    columns[side].some((column) => isSame(column.name, name));
  for (const { name: parameter, control } of infoFor(op)?.parameters ?? []) {
    const name = params[parameter];
    if (control.kind === 'column' && typeof name === 'string' && !isAmong(control.on, name)) {
      return { name, parameter };
    }
  }
  const name = /column "([^"]+)"/i.exec(error)?.[1];
  return name && !isAmong('nodes', name) && !isAmong('edges', name) ? { name } : undefined;
}

/** Which of the step's outputs is the missing column, or -1. */
const outputIn = (step: Step, missing: Missing) =>
  columnsMadeBy(step).findIndex((name) => isSame(name, missing.name));

const needs = (maker: Step, { name }: Missing) =>
  `This step needs ${quoted(name)} from ${titleOfStep(maker)}`;

/** When the step that makes the column is still in the recipe, at the place `at`. */
function adviseOnMaker({ steps, index }: Failure, missing: Missing, at: number): Advice {
  const need = needs(steps[at], missing);
  if (at > index) {
    const remedy = { label: 'Move this step below it', steps: moved(steps, index, at) };
    return { message: `${need}, which now comes later.`, remedy };
  }
  if (steps[at].enabled) return { message: `${need}, but did not get it. Check the steps above.` };
  const remedy = { label: 'Switch it on', steps: steps.with(at, { ...steps[at], enabled: true }) };
  return { message: `${need}, which is switched off.`, remedy };
}

/** When `maker` has been edited into `heir`, which saves the column under another name. */
function adviseOnNewName({ steps, index }: Failure, missing: Missing, maker: Step, heir: Step): Advice {
  const name = columnsMadeBy(heir)[outputIn(maker, missing)];
  const message = `${needs(maker, missing)}, which now saves it as ${quoted(name)}.`;
  if (!missing.parameter) return { message: `${message} Use that name here.` };
  const mended = { ...steps[index], params: { ...steps[index].params, [missing.parameter]: name } };
  return { message, remedy: { label: `Use ${quoted(name)}`, steps: steps.with(index, mended) } };
}

/** When only the history can have the step that made the column. */
function adviseFromHistory(failure: Failure, missing: Missing): Advice | undefined {
  const { steps, index, history } = failure;
  const isMaker = (step: Step) => outputIn(step, missing) >= 0;
  const earlier = history.findLastIndex((past) => past.some(isMaker));
  if (earlier < 0) return undefined;
  const [before, after] = [history[earlier], history[earlier + 1] ?? steps];
  const was = before.findIndex(isMaker);
  const maker = before[was];
  // A step that is edited keeps its place, and one that is removed shortens the list.
  const isRenamed = after.length === before.length && after[was].op === maker.op;
  const above = steps.slice(0, index);
  const heir = above.findLast((step) => step === after[was]) ?? above.findLast(({ op }) => op === maker.op);
  if (isRenamed && heir) return adviseOnNewName(failure, missing, maker, heir);
  return {
    message: `${needs(maker, missing)}, which was removed. Put it back, or use another column.`,
    remedy: { label: 'Put it back', steps: steps.toSpliced(Math.min(was, index), 0, maker) },
  };
}

/** Says where a failed step's column went and how to get it back, if another step explains it. */
export function adviseOnLostColumn(failure: Failure): Advice | undefined {
  const missing = missingColumn(failure);
  if (!missing) return undefined;
  const at = failure.steps.findIndex(
    (step, place) => place !== failure.index && outputIn(step, missing) >= 0,
  );
  return at >= 0 ? adviseOnMaker(failure, missing, at) : adviseFromHistory(failure, missing);
}

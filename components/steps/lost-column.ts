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

const isSame = (one: string, other: string) => one.toLowerCase() === other.toLowerCase();

function columnsMadeBy({ op, params }: Step): string[] {
  const as = typeof params.as === 'string' ? params.as : undefined;
  return infoFor(op)?.outputs.map(({ name }) => wantedName(findOperation(op), name, as)) ?? [];
}

/** A column that a parameter names, or else one that the error does, as it will for SQL. */
function missingColumn({
  steps,
  index,
  error,
  columns,
}: Failure): { name: string; parameter?: string } | undefined {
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

/** Says where a failed step's column went and how to get it back, if another step explains it. */
export function adviseOnLostColumn(failure: Failure): Advice | undefined {
  const { steps, index, history } = failure;
  const missing = missingColumn(failure);
  if (!missing) return undefined;
  const placeIn = (step: Step) => columnsMadeBy(step).findIndex((name) => isSame(name, missing.name));
  const isMaker = (step: Step) => placeIn(step) >= 0;
  const needs = (maker: Step) => `This step needs ${quoted(missing.name)} from ${titleOfStep(maker)}`;

  const at = steps.findIndex((step, place) => place !== index && isMaker(step));
  if (at > index) {
    const remedy = { label: 'Move this step below it', steps: moved(steps, index, at) };
    return { message: `${needs(steps[at])}, which now comes later.`, remedy };
  }
  if (at >= 0 && !steps[at].enabled) {
    const remedy = { label: 'Switch it on', steps: steps.with(at, { ...steps[at], enabled: true }) };
    return { message: `${needs(steps[at])}, which is switched off.`, remedy };
  }
  if (at >= 0) return { message: `${needs(steps[at])}, but did not get it. Check the steps above.` };

  const earlier = history.findLastIndex((past) => past.some(isMaker));
  if (earlier < 0) return undefined;
  const [before, after] = [history[earlier], history[earlier + 1] ?? steps];
  const was = before.findIndex(isMaker);
  const maker = before[was];
  // A step that is edited keeps its place, and one that is removed shortens the list.
  const isRenamed = after.length === before.length && after[was].op === maker.op;
  const heir =
    steps.slice(0, index).findLast((step) => step === after[was]) ??
    steps.slice(0, index).findLast(({ op }) => op === maker.op);
  if (!isRenamed || !heir) {
    const remedy = { label: 'Put it back', steps: steps.toSpliced(Math.min(was, index), 0, maker) };
    return { message: `${needs(maker)}, which was removed. Put it back, or use another column.`, remedy };
  }
  const name = columnsMadeBy(heir)[placeIn(maker)];
  const message = `${needs(maker)}, which now saves it as ${quoted(name)}.`;
  if (!missing.parameter) return { message: `${message} Use that name here.` };
  const params = { ...steps[index].params, [missing.parameter]: name };
  return {
    message,
    remedy: { label: `Use ${quoted(name)}`, steps: steps.with(index, { ...steps[index], params }) },
  };
}

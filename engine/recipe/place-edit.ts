import { reshapes } from '@/engine/operations/catalogue';
import { type Change, changesShape, columnSetBy } from '@/engine/operations/changes';
import type { WrittenColumn } from './outcome';
import type { Step } from './recipe';

/** The columns that a step wrote when it last ran. */
type Written = (step: Step) => readonly WrittenColumn[];

/** These hand on part of their graph with its ids and values, so an edit means the same before them. */
const FILTERS = ['filter', 'ego', 'largest_component'];

export const isFilter = (step: Step): boolean => step.enabled && FILTERS.includes(step.op);

const isEdit = (step?: Step) => step?.enabled === true && step.op === 'edit';

/** A damaged list fails in its own step, where the user can see why. */
function changesOf({ params: { changes } }: Step): Change[] {
  return Array.isArray(changes) ? (changes.filter(Array.isArray) as unknown as Change[]) : [];
}

function mustFollow(step: Step, change: Change, written: Written): boolean {
  if (!step.enabled) return false;
  const column = columnSetBy(change);
  const isSameColumn = (other?: Pick<WrittenColumn, 'on' | 'name'>) =>
    column !== undefined && other?.on === column.on && other.name.toLowerCase() === column.name.toLowerCase();
  if (isEdit(step)) {
    // Removing an edge renumbers those that are parallel to it.
    const isRenumbered = (earlier: Change) =>
      change[0] === 'remove_edge' &&
      earlier[0] === 'set_edge' &&
      [earlier[1], earlier[2]].every((id) => id === change[1] || id === change[2]);
    return changesOf(step).some(
      (earlier) => changesShape(earlier) || isSameColumn(columnSetBy(earlier)) || isRenumbered(earlier),
    );
  }
  const rebuilds = !isFilter(step) && reshapes(step.op);
  return rebuilds || written(step).some(isSameColumn);
}

/** How many steps come before the change. */
export function placeFor(steps: readonly Step[], change: Change, written: Written): number {
  let place = steps.findLastIndex((step) => mustFollow(step, change, written)) + 1;
  while (isEdit(steps[place])) place++;
  return place;
}

/**
 * Adds changes to the edits just before `place`, and says which step holds them. Changed cells wait in a
 * step of their own until the shape changes again: in one step, each would rebuild the graph and rerun
 * every measure.
 */
export function withChanges(steps: readonly Step[], place: number, added: Change[]) {
  const isGathered = (step?: Step) =>
    step && isEdit(step) && (added.some(changesShape) || !changesOf(step).some(changesShape));
  let index = place;
  while (isGathered(steps[index - 1])) index--;
  const changes = [...steps.slice(index, place).flatMap(changesOf), ...added];
  const step = { op: 'edit', params: { changes }, enabled: true } as Step;
  return { steps: steps.toSpliced(index, place - index, step), index };
}

import { faultIn } from '@/components/forms/arguments';
import { update } from '@/components/state/edit';
import { shownWhole, useStore } from '@/components/state/store';
import { openCard, useOpenCard } from '@/components/steps/cards';
import { infoFor } from '@/components/steps/operations';
import type { Step } from '@/engine/recipe/recipe';
import type { Side } from '@/engine/store/columns';
import type { Rule } from '@/engine/store/filters/rule';
import type { GraphFacts } from '@/engine/store/graph';
import { type ColumnName, columnsIn, earliestPlace, placeForFilter } from './placing';

/** The arguments of a `filter` step. */
export interface Filter extends Rule {
  on?: Side;
  column?: string;
  nodes?: string;
  edges?: string;
  drop_isolated?: boolean;
}

/** Nothing for any other step, or for one from a link whose arguments are unsound. */
export function filterIn({ op, params }: Step): Filter | undefined {
  const info = op === 'filter' && infoFor(op);
  return info && !faultIn(info, params) ? params : undefined;
}

/** Whose column a filter tests, as the operation decides it. */
export function sideOf({ on, column = '' }: Filter, { columns }: GraphFacts): Side {
  const has = (side: Side) => columns[side].some(({ name }) => name.toLowerCase() === column.toLowerCase());
  return on ?? (column !== 'id' && !has('nodes') && has('edges') ? 'edges' : 'nodes');
}

/** A recipe holds only what the user set. */
export function filterStep(filter: Filter): Step {
  const given = Object.entries(filter).filter(([, value]) => value !== undefined && value !== false);
  return { op: 'filter', params: Object.fromEntries(given), enabled: true };
}

/** The picture goes straight from one filtered graph to the next, without the unfiltered one between. */
export function showSteps(steps: Step[], options?: { passing: boolean }): void {
  shownWhole.add(steps);
  update((recipe) => ({ ...recipe, steps }), options);
}

/** Whichever card is open stays open when a step goes in before it. */
export function makeRoomAt(place: number): void {
  const { index } = useOpenCard.getState();
  if (index !== undefined && index >= place) openCard(index + 1);
}

function insertFilter(filter: Filter, columns: ColumnName[]): void {
  const { recipe, snapshot } = useStore.getState();
  if (!recipe || !snapshot) return;
  const place = placeForFilter(recipe.steps, snapshot, columns);
  makeRoomAt(place);
  showSteps(recipe.steps.toSpliced(place, 0, filterStep(filter)));
}

/** It keeps everything until it is given a test. */
export function addColumnFilter({ on, name }: ColumnName): void {
  insertFilter({ on, column: name }, [{ on, name }]);
}

/** Keeps the nodes or edges that meet a SQL condition, from as early in the recipe as its columns allow. */
export function addSqlFilter(side: Side, condition: string): void {
  const { snapshot } = useStore.getState();
  if (snapshot) insertFilter({ [side]: condition }, columnsIn(condition, snapshot));
}

/** SQL that comes to name a later result moves down to follow it. */
export function changeFilter(index: number, change: Filter): void {
  const { recipe, snapshot } = useStore.getState();
  if (!recipe || !snapshot) return;
  const { steps } = recipe;
  const step = filterStep({ ...steps[index].params, ...change });
  const known = snapshot.inputs[index]?.columns;
  const lacking = columnsIn(`${change.nodes ?? ''} ${change.edges ?? ''}`, snapshot).filter(
    ({ on, name }) => !known?.[on].some((column) => column.name === name),
  );
  const place = lacking.length ? Math.max(index, earliestPlace(steps, snapshot, lacking) - 1) : index;
  showSteps(steps.toSpliced(index, 1).toSpliced(place, 0, step));
}

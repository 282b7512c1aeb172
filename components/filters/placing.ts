import { catalogue } from '@/engine/operations/catalogue';
import type { Step } from '@/engine/recipe/recipe';
import type { Side } from '@/engine/store/columns';
import { bareCode } from '@/engine/store/sql/text';
import type { Snapshot } from '@/workers/session/snapshot';

export interface ColumnName {
  on: Side;
  name: string;
}

type Results = Pick<Snapshot, 'inputs' | 'facts' | 'styled'>;

/** These only leave rows out, so a filter means the same before them as after. */
const ONLY_DROP_ROWS = ['filter', 'largest_component', 'sparsify'];

function remakesGraph({ op, enabled }: Step): boolean {
  const operation = catalogue.find(({ id }) => id === op);
  if (!enabled || !operation || ONLY_DROP_ROWS.includes(op)) return false;
  return operation.category === 'generator' || operation.reshapes === true;
}

/** The first place in the recipe where these columns are as the user now sees them. */
export function earliestPlace(steps: readonly Step[], { styled }: Results, columns: ColumnName[]): number {
  const writers = styled.filter((written) =>
    columns.some(({ on, name }) => on === written.on && name === written.name),
  );
  return 1 + Math.max(steps.findLastIndex(remakesGraph), ...writers.map(({ step = -1 }) => step));
}

/** As early as its columns allow, but after any filters that are there already. */
export function placeForFilter(steps: readonly Step[], results: Results, columns: ColumnName[]): number {
  let place = Math.min(steps.length, earliestPlace(steps, results, columns));
  while (steps[place]?.op === 'filter') place++;
  return place;
}

/** The results that some SQL may refer to. */
export function columnsIn(sql: string, { styled }: Results): ColumnName[] {
  const words = new Set(bareCode(sql).split(/\W+/));
  const isNamed = (name: string) =>
    bareCode(`"${name}"`)
      .trim()
      .split(/\W+/)
      .every((word) => words.has(word));
  return styled.filter(({ name }) => isNamed(name) || (/\P{ASCII}/u.test(name) && sql.includes(name)));
}

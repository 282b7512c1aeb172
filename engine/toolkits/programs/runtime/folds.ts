import type { Fold } from '@/engine/toolkits/programs/api';
import { ADD_EDGE, type Closing, FIRST_AGGREGATOR, REMOVE_EDGE } from '@/engine/toolkits/programs/protocol';
import { dataAt, type Effects, textAt } from './effects';

export const FOLD_STARTS = { sum: 0, min: Number.POSITIVE_INFINITY, max: Number.NEGATIVE_INFINITY };

export function fold(how: Fold, total: number, value: number): number {
  if (how === 'sum') return total + value;
  return how === 'min' ? Math.min(total, value) : Math.max(total, value);
}

/** Folds the aggregators that are a sum, min or max, and lists what the others were given. */
export function aggregate(effects: Effects, folds: (Fold | null)[]): Pick<Closing, 'folded' | 'given'> {
  const { kinds, numbers } = effects;
  const folded = Float64Array.from(folds, (how) => (how ? FOLD_STARTS[how] : 0));
  const given = folds.map((): string[] => []);
  for (let effect = 0; effect < kinds.length; effect++) {
    const index = FIRST_AGGREGATOR - kinds[effect];
    if (index < 0) continue;
    const how = folds[index];
    if (how) folded[index] = fold(how, folded[index], numbers[effect]);
    else given[index].push(textAt(effects, effect));
  }
  return { folded, given: given.map((texts) => `[${texts.join(',')}]`) };
}

/** The changes to this thread's edges, and how many were asked for in all. */
export function edgeChanges(effects: Effects, slotOf: Int32Array, isTwoWay: boolean) {
  const { vertices, kinds, numbers } = effects;
  const changes: number[] = [];
  let count = 0;
  for (let effect = 0; effect < kinds.length; effect++) {
    if (kinds[effect] !== ADD_EDGE && kinds[effect] !== REMOVE_EDGE) continue;
    const vertex = vertices[effect];
    const [target, value] =
      kinds[effect] === ADD_EDGE ? (dataAt(effects, effect) as number[]) : [numbers[effect], Number.NaN];
    if (slotOf[vertex] >= 0) changes.push(slotOf[vertex], target, value);
    if (isTwoWay && slotOf[target] >= 0) changes.push(slotOf[target], vertex, value);
    count++;
  }
  return { rewiring: Float64Array.from(changes), count };
}

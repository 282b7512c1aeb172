import { countOf } from '@/engine/core/words';

/** The warning for a fit that ran out of rounds. */
export const unsettled = (what: string, rounds: number, advice = 'Raise iterations.'): string =>
  `The ${what} had not settled after ${countOf(rounds, 'round')}. ${advice}`;

/** Of several fits from random starts, the first that no later one is better than. */
export function bestOf<Fit>(
  tries: number,
  attempt: (index: number) => Fit,
  isBetter: (next: Fit, best: Fit) => boolean,
): Fit {
  let best = attempt(0);
  for (let index = 1; index < tries; index++) {
    const next = attempt(index);
    if (isBetter(next, best)) best = next;
  }
  return best;
}

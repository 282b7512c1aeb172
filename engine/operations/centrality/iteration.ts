import { formatNumber } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { column, integer, number } from '@/engine/operations/parameters';

export const UNTIL_SETTLED = { tolerance: 1e-10, maxIterations: 10_000 };

export const damping = number({
  label: 'Damping',
  help: 'The chance that a random walker follows a link instead of starting afresh.',
  min: 0,
  max: 1,
}).default(0.85);

export const iterations = integer({
  label: 'Rounds',
  help: 'Run exactly this many rounds, settled or not.',
  min: 0,
  advanced: true,
}).optional();

export const initial = column({
  on: 'nodes',
  numeric: true,
  label: 'Starting ranks',
  help: 'A column of ranks to begin from, such as an earlier result.',
  advanced: true,
}).optional();

/** When to stop: after exactly this many rounds, or without a number, once the ranks have settled. */
export const stoppingAfter = (rounds: number | undefined, tolerance = UNTIL_SETTLED.tolerance) =>
  rounds === undefined ? { ...UNTIL_SETTLED, tolerance } : { tolerance: 0, maxIterations: rounds };

export function warnUnlessConverged(
  context: StepContext,
  { converged, iterations }: { converged: boolean; iterations: number },
  advice: string,
): void {
  if (!converged)
    context.warn(`The scores did not converge in ${formatNumber(iterations)} rounds. ${advice}`);
}

/** Weights scaled so that the largest is 1, which changes no eigenvector and keeps sums from overflowing. */
export async function relativeWeights(context: StepContext, name: string | undefined) {
  const weights = await context.amounts('edges', name);
  if (!weights) return undefined;
  let largest = Number.MIN_VALUE;
  for (let edge = 0; edge < weights.length; edge++) largest = Math.max(largest, weights[edge]);
  for (let edge = 0; edge < weights.length; edge++) weights[edge] /= largest;
  return weights;
}

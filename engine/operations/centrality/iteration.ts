import { formatNumber } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { number } from '@/engine/operations/parameters';

export const UNTIL_SETTLED = { tolerance: 1e-10, maxIterations: 10_000 };

export const damping = number({
  label: 'Damping',
  help: 'The chance that a random walker follows a link instead of starting afresh.',
  min: 0,
  max: 1,
}).default(0.85);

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

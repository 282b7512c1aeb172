import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { alone } from '@/engine/parallel/kernel';
import { range } from '@/test/graphs';
import { levenbergMarquardt } from './levenberg-marquardt';
import { STRIDE } from './problem';

/** Long measurements that contradict each other, on which undamped steps never settle. */
function contradictions(seed) {
  const random = new Random(seed);
  const [poses, factors] = [6, range(14)];
  const measurement = () => [20, 20, 1, 0, 0, 0, 0].map((size) => size * (2 * random.fraction() - 1));
  return {
    spaces: Array(poses).fill('pose2'),
    values: new Float64Array(poses * STRIDE),
    fixed: new Uint8Array(poses),
    relations: factors.map(() => 'pose2'),
    from: Int32Array.from(factors, (factor) => factor % poses),
    to: Int32Array.from(factors, (factor) => (factor + 1 + random.below(poses - 1)) % poses),
    measurements: Float64Array.from(factors.flatMap(measurement)),
    information: Float64Array.from(factors.flatMap(() => [1, 0, 0, 0, 1, 0, 0, 0, 1])),
  };
}

test.each([1, 2, 3, 4])('ends where no small move lowers χ², seed %i', (seed) => {
  const problem = contradictions(seed);
  const solve = (values, iterations) =>
    levenbergMarquardt({ problem: { ...problem, values }, iterations, tolerance: 1e-10 }, alone());
  const { final, history, converged } = solve(problem.values, 500);
  expect(converged).toBe(true);
  expect(history).toEqual(history.toSorted((a, b) => b - a));
  for (const at of range(final.values.length).filter((index) => index % STRIDE < 3)) {
    for (const nudge of [-0.01, 0.01]) {
      expect(solve(final.values.with(at, final.values[at] + nudge), 0).final.chi2).toBeGreaterThan(
        final.chi2,
      );
    }
  }
});

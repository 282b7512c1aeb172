import { expect, test } from 'vitest';
import { alone } from '@/engine/parallel/kernel';
import { converge } from './converge';

const sized = (nodes, arcs) => ({ offsets: { length: nodes + 1 }, targets: { length: arcs } });

test.each([
  [9, 10, 1_000_000],
  [249_999, 750_000, 2000],
  [10_000_000, 90_000_000, 500],
])('scores on %i nodes and %i arcs that never settle get %i rounds', (nodes, arcs, limit) => {
  let rounds = 0;
  const outcome = converge(alone(), sized(nodes, arcs), () => ++rounds);
  expect([rounds, outcome]).toEqual([limit, { iterations: limit, converged: false }]);
});

test('the first round that moves the scores by less than 1e-10 is the last', () => {
  const changes = [1, 1e-10, 9e-11, 0];
  expect(converge(alone(), sized(1, 1), () => changes.shift())).toEqual({ iterations: 3, converged: true });
});

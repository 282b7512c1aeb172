import { expect, test } from 'vitest';
import { narrowLogTicks } from './log-ticks';

test.each([
  [
    [61, 69],
    [62, 64, 66, 68],
  ],
  [
    [4, 30],
    [10, 20, 30],
  ],
  [
    [0.4, 30],
    [0.5, 1, 2, 5, 10, 20],
  ],
  [[1, 1000], undefined],
  [[3, 3], undefined],
])('a log axis over %j has the ticks %j', (span, ticks) => {
  expect(narrowLogTicks(span)).toEqual(ticks);
});

import { expect, test } from 'vitest';
import { topRows } from '@/engine/algorithms/top';
import { alone } from '@/engine/parallel/kernel';
import { simmelianScores } from './sparsify';

test('Simmelian scores rank by overlap, then by strength, with loops last', () => {
  const scores = simmelianScores(
    {
      edges: { sources: Int32Array.of(0, 0, 0, 0, 0), targets: Int32Array.of(0, 1, 2, 3, 4) },
      overlaps: Float64Array.of(9, 0, 1, 1, 2),
      strengths: Float64Array.of(50, 0, 3, 50, 0),
    },
    alone(),
  );
  expect(topRows(scores, 5)).toEqual([4, 3, 2, 1, 0]);
});

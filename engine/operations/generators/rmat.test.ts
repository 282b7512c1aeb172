import { expect, test } from 'vitest';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test('at every level, edges fall in the quarters with the odds of Graph500', async () => {
  // So sparse that few draws repeat.
  const { edges } = await run(null, 'rmat scale=13 edge_factor=0.5 directed=true');
  for (let level = 0; level < 13; level++) {
    const shares = [0, 0, 0, 0];
    for (const { source, target } of edges) {
      shares[2 * ((source >> level) & 1) + ((target >> level) & 1)] += 1 / edges.length;
    }
    expect(shares).toEqual([0.57, 0.19, 0.19, 0.05].map((odds) => expect.closeTo(odds, 1)));
  }
});

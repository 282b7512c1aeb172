import { expect, test } from 'vitest';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each([
  [200, 6, 0.3],
  [9, 6, 1],
  [7, 6, 1],
])('n=%i k=%i beta=%d stays simple and keeps its edges', async (n, k, beta) => {
  const { edges } = await run(null, `watts_strogatz n=${n} k=${k} beta=${beta}`);
  const pairs = edges.filter((e) => e.source !== e.target).map((e) => [e.source, e.target].sort().join());
  expect(new Set(pairs).size).toBe((n * k) / 2);
});

test("clustering falls as Barrat and Weigt's C(0)(1 − β)³", async () => {
  const { summary } = await run(null, 'watts_strogatz n=4000 k=10 beta=0.2', 'local_clustering');
  expect(Math.abs(summary.average - (2 / 3) * 0.8 ** 3)).toBeLessThan(0.025);
});

test('refuses what cannot be made', async () => {
  await expect(run(null, 'watts_strogatz n=4 k=4 beta=0')).rejects.toThrow('k must be below n');
  await expect(run(null, 'watts_strogatz n=1000000 k=9000 beta=0')).rejects.toThrow(
    'the limit is 200,000,000',
  );
});

import { expect, test } from 'vitest';
import { randomGraph } from '@/test/graphs';
import { gridOf, meanError } from '@/test/naive-centrality';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each([
  ['a small graph', randomGraph(1, { nodeCount: 30, edgeCount: 50 }), 1e-12],
  ['a grid', gridOf(46), 0.05],
  ['a dense graph', randomGraph(2, { nodeCount: 2500, edgeCount: 15_000 }), 0.05],
  [
    'a scattered directed graph',
    randomGraph(3, { nodeCount: 21_000, edgeCount: 22_000, directed: true }),
    0.05,
  ],
])('is near classic closeness on %s', async (_, graph, error) => {
  const { column } = await run(graph, 'closeness variant=classic', 'effective_closeness');
  expect(meanError(column('effective_closeness'), column('closeness'))).toBeLessThan(error);
});

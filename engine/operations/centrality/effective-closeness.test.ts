import { expect, test } from 'vitest';
import { randomGraph } from '@/test/graphs';
import { meanError } from '@/test/naive-centrality';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each([
  ['a small graph', randomGraph(1, { nodeCount: 30, edgeCount: 50 }), 1e-12],
  ['a small world', randomGraph(2, { nodeCount: 10_500, edgeCount: 20_000 }), 0.05],
  [
    'a scattered directed graph',
    randomGraph(3, { nodeCount: 11_000, edgeCount: 12_000, directed: true }),
    0.05,
  ],
])('is near classic closeness on %s', async (_, graph, error) => {
  const { column } = await run(graph, 'closeness variant=classic', 'effective_closeness');
  expect(meanError(column('effective_closeness'), column('closeness'))).toBeLessThan(error);
});

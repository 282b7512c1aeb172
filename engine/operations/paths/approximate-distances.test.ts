import { expect, test } from 'vitest';
import { allDistances, stretchedGraphs } from '@/test/naive-paths';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each(stretchedGraphs)('is exact up to 2 hops, and from p to 3p + 2 beyond: %s', async (_, graph) => {
  const estimates = (await run(graph, 'approximate_distances source=0')).column('approximate_distances');
  for (const [node, hops] of allDistances({ ...graph, directed: false })[0].entries()) {
    if (hops === null || hops <= 2) expect(estimates[node]).toBe(hops);
    else expect(estimates[node]).toSatisfy((estimate) => estimate >= hops && estimate <= 3 * hops + 2);
  }
});

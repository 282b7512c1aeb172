import { expect, test } from 'vitest';
import { total } from '@/test/graphs';
import { allDistances, stretchedGraphs } from '@/test/naive-paths';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each(stretchedGraphs)(
  'is the greatest finite distance, and marks a path of that length: %s',
  async (_, graph) => {
    for (const weighted of [false, true]) {
      const { summary, edges } = await run(graph, weighted ? 'diameter length=w' : 'diameter');
      const distances = allDistances(graph, { weighted });
      const greatest = Math.max(...distances.map((row) => Math.max(...row)));
      const marked = edges.filter((edge) => edge.diameter_edge).map((edge) => (weighted ? edge.w : 1));
      for (const found of [summary.value, distances[summary.source][summary.target], total(marked)]) {
        expect(found).toBeCloseTo(greatest, 9);
      }
    }
  },
);

test('is 0 on the empty graph', async () => {
  expect((await run(null, 'diameter')).summary.value).toBe(0);
});

import { expect, test } from 'vitest';
import { neighborLists, total, variedGraphs, weightMatrix } from '@/test/graphs';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

function naiveClustering(graph, successorsOnly) {
  const matrix = weightMatrix(graph);
  return neighborLists(graph, { successorsOnly }).map((near) => {
    const arcs = total(near.map((a) => near.filter((b) => a !== b && matrix[a][b] > 0).length));
    return near.length < 2 ? 0 : arcs / (near.length * (near.length - 1));
  });
}

test.each(variedGraphs)('equals a count over every pair of neighbours: %s', async (_, graph) => {
  const { column } = await run(
    graph,
    'local_clustering',
    'local_clustering neighbors=out as=out',
    'local_clustering undirected=true as=undirected',
  );
  expectClose(column('local_clustering'), naiveClustering(graph, false));
  expectClose(column('out'), naiveClustering(graph, true));
  expectClose(column('undirected'), naiveClustering({ ...graph, directed: false }, false));
});

test('a ring lattice has the published 3(k − 2) ÷ 4(k − 1)', async () => {
  const { summary } = await run(null, 'watts_strogatz n=50 k=8 beta=0', 'local_clustering');
  expect(summary.average).toBeCloseTo(18 / 28, 12);
});

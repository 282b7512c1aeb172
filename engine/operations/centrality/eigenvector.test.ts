import { expect, test } from 'vitest';
import { graphOf, range, total, variedGraphs, weightMatrix } from '@/test/graphs';
import { times, transpose } from '@/test/naive-centrality';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

const unit = (values) => values.map((value) => value / Math.hypot(...values));

test.each(variedGraphs.filter(([, graph]) => graph.edges.length > graph.nodeCount))(
  'equals dense iteration: %s',
  async (_, graph) => {
    const matrix = transpose(weightMatrix(graph, { weighted: true }));
    let scores = matrix.map(() => 1);
    for (const _ of range(1500))
      scores = unit(times(matrix, scores).map((pulled, node) => pulled + scores[node]));
    // Without a cycle, no walk takes as many steps as there are nodes.
    const walks = matrix.reduce(
      (counts) => times(matrix, counts),
      matrix.map(() => 1),
    );
    if (total(walks) === 0) scores.fill(0);
    expectClose((await run(graph, 'eigenvector weight=w')).column('eigenvector'), scores, 7);
  },
);

test.each([1e-200, 1, 1e200])('settles on a periodic graph with weights near %d', async (scale) => {
  const cycle = range(3).map((node) => [node, (node + 1) % 3, scale * (node === 0 ? 8 : 1)]);
  const { column, warnings } = await run(graphOf(3, cycle, { directed: true }), 'eigenvector weight=w');
  expectClose(column('eigenvector'), unit([1, 4, 2]), 8);
  expect(warnings).toEqual([]);
});

test('a long path, which is bipartite, gets half a sine wave', async () => {
  const path = graphOf(
    51,
    range(50).map((node) => [node, node + 1]),
  );
  const wave = range(51).map((node) => Math.sin((Math.PI * (node + 1)) / 52));
  expectClose((await run(path, 'eigenvector')).column('eigenvector'), unit(wave), 7);
});

test('an edge that weighs nothing closes no cycle', async () => {
  const graph = graphOf(
    2,
    [
      [0, 1, 1],
      [1, 0, 0],
    ],
    { directed: true },
  );
  const { column, warnings } = await run(graph, 'eigenvector weight=w');
  expect(column('eigenvector')).toEqual([0, 0]);
  expect(warnings).toEqual([expect.stringContaining('acyclic')]);
});

test('equal pieces share the score, with a warning', async () => {
  const { column, warnings } = await run(
    graphOf(4, [
      [0, 1],
      [2, 3],
    ]),
    'eigenvector',
  );
  expectClose(column('eigenvector'), [0.5, 0.5, 0.5, 0.5]);
  expect(warnings).toEqual([expect.stringContaining('not connected')]);
});

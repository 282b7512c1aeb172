import { expect, test } from 'vitest';
import { graphOf, range, total } from '@/test/graphs';
import { distancesToOthers, forestOf, pathMeasureGraphs } from '@/test/naive-centrality';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

const naiveHarmonic = (graph, weighted) =>
  distancesToOthers(graph, weighted).map((row) => total(row.map((d) => 1 / d)));

test.each(pathMeasureGraphs)('equals Floyd–Warshall: %s', async (_, graph) => {
  const { column } = await run(graph, 'harmonic', 'harmonic length=w as=long');
  expectClose(column('harmonic'), naiveHarmonic(graph, false));
  expectClose(column('long'), naiveHarmonic(graph, true));
});

test.each([false, true])('a large forest, directed %s, scores as its small trees do', async (directed) => {
  const trees = forestOf(60, directed);
  const padded = graphOf(
    2500,
    trees.edges.map(({ source, target, w }) => [source, target, w]),
    { directed },
  );
  const { column } = await run(padded, 'harmonic', 'harmonic length=w as=long');
  expectClose(column('harmonic').slice(0, 60), naiveHarmonic(trees, false), 10);
  expectClose(column('long').slice(0, 60), naiveHarmonic(trees, true), 9);
});

test('the end of a long path scores a harmonic number', async () => {
  const path = graphOf(
    5001,
    range(5000).map((node) => [node, node + 1]),
  );
  expect((await run(path, 'harmonic')).column('harmonic')[0]).toBeCloseTo(
    total(range(5000).map((d) => 1 / (d + 1))),
    10,
  );
});

test('nodes at distance 0 add nothing', async () => {
  const { column, warnings } = await run(
    graphOf(3, [
      [0, 1, 0],
      [1, 2, 2],
    ]),
    'harmonic length=w',
  );
  expect(column('harmonic')).toEqual([0.5, 0.5, 1]);
  expect(warnings).toEqual([expect.stringContaining('length 0')]);
});

import { expect, test } from 'vitest';
import { graphOf, range, total } from '@/test/graphs';
import { distancesToOthers, gridOf, pathMeasureGraphs } from '@/test/naive-centrality';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

function naiveCloseness(graph, weighted, formula) {
  return distancesToOthers(graph, weighted).map((row) => (total(row) ? formula(row.length, total(row)) : 0));
}

test.each(pathMeasureGraphs)('equals Floyd–Warshall: %s', async (_, graph) => {
  const { column } = await run(
    graph,
    'closeness',
    'closeness variant=classic length=w as=classic',
    'closeness variant=inverse_sum as=inverse',
  );
  expectClose(
    column('closeness'),
    naiveCloseness(graph, false, (r, sum) => (r * r) / sum / (graph.nodeCount - 1)),
  );
  expectClose(
    column('classic'),
    naiveCloseness(graph, true, (r, sum) => r / sum),
  );
  expectClose(
    column('inverse'),
    naiveCloseness(graph, false, (_, sum) => 1 / sum),
  );
});

test('on a grid, distance is rows plus columns', async () => {
  const across = (place) => 20 * total(range(20).map((other) => Math.abs(other - place)));
  const { column } = await run(gridOf(20), 'closeness variant=classic');
  expectClose(
    column('closeness'),
    range(400).map((node) => 399 / (across(node % 20) + across(Math.floor(node / 20)))),
  );
});

test('counts nodes at distance 0, and warns when there are no others', async () => {
  const graph = graphOf(5, [
    [0, 1, 0],
    [1, 2, 2],
    [2, 0, 5],
    [3, 4, 0],
  ]);
  const { column, warnings } = await run(graph, 'closeness variant=classic length=w');
  expect(column('closeness')).toEqual([1, 1, 0.5, 0, 0]);
  expect(warnings).toEqual([expect.stringContaining('2 nodes')]);
});

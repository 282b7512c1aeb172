import { expect, test } from 'vitest';
import { graphOf, randomGraph, range, total, variedGraphs } from '@/test/graphs';
import { naiveResistances, withZeros } from '@/test/naive-laplacian';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

const resistancesOf = async (graph, options = '') =>
  (await run(graph, `resistance weight=w ${options}`)).edges.map((edge) => edge.resistance);

test.each(variedGraphs)('equals a dense inverse: %s', async (_, graph) => {
  for (const each of [graph, withZeros(graph)])
    expectClose(await resistancesOf(each), naiveResistances(each));
});

test('hubs that wait until last change nothing', async () => {
  const { edges } = randomGraph(5, { nodeCount: 150, edgeCount: 120 });
  const spokes = range(148).flatMap((node) => [148, 149].map((hub) => [hub, node, 0.5]));
  const graph = graphOf(150, [...edges.map(({ source, target, w }) => [source, target, w]), ...spokes]);
  expectClose(await resistancesOf(graph), naiveResistances(graph));
});

test('weights 24 orders of magnitude apart keep their digits', async () => {
  const weights = [1e-12, 1e12, 1, 1e-12, 1e12, 3];
  const found = await resistancesOf(
    graphOf(
      6,
      weights.map((w, node) => [node, (node + 1) % 6, w]),
    ),
  );
  const around = (edge) => total(weights.map((w, other) => (other === edge ? 0 : 1 / w)));
  expectClose(
    found.map((value, edge) => value * (weights[edge] + 1 / around(edge))),
    weights.map(() => 1),
    12,
  );
});

test("the resistances of a connected graph add up to Foster's n − 1", async () => {
  const { edges, summary } = await run(null, 'watts_strogatz n=2000 k=6 beta=0.05', 'resistance');
  expect(summary.exact).toBe(true);
  expect(total(edges.map((edge) => edge.resistance))).toBeCloseTo(1999, 8);
});

test.each(variedGraphs)('estimates are within five standard errors: %s', async (_, whole) => {
  const graph = withZeros(whole);
  const exact = naiveResistances(graph);
  const estimates = await resistancesOf(graph, 'samples=2000');
  expect(estimates.map((value) => value === null)).toEqual(exact.map((value) => value === null));
  const isOff = (value, edge) => Math.abs(value - exact[edge]) > 5 * Math.sqrt(2 / 2000) * exact[edge];
  expect(estimates.filter(isOff)).toEqual([]);
});

test('an edge of weight 0 with no way round is empty, with a warning', async () => {
  const { edges, warnings } = await run(graphOf(2, [[0, 1, 0]]), 'resistance weight=w');
  expect(edges[0].resistance).toBeNull();
  expect(warnings).toEqual([expect.stringContaining('1 edge of weight 0')]);
});

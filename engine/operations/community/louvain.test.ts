import { expect, test } from 'vitest';
import { plantedGraph, range, variedGraphs } from '@/test/graphs';
import { naiveModularity } from '@/test/naive-modularity';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each(variedGraphs)('reports its true modularity, with the largest group first: %s', async (_, graph) => {
  const { column, summary } = await run(graph, 'louvain weight=w resolution=1.2');
  const groups = column('louvain');
  const quality = (grouping) => naiveModularity(graph, grouping, { weighted: true, resolution: 1.2 });
  expect(summary.modularity).toBeCloseTo(quality(groups), 12);
  expect(summary.modularity).toBeGreaterThanOrEqual(quality(range(graph.nodeCount)) - 1e-12);

  const members = range(summary.count).map((group) =>
    range(groups.length).filter((v) => groups[v] === group),
  );
  expect(members.flat()).toHaveLength(graph.nodeCount);
  expect(members).toEqual(members.toSorted((a, b) => b.length - a.length || a[0] - b[0]));
});

test.each([1, 2, 3])('finds planted groups, seed %i', async (seed) => {
  const graph = plantedGraph(seed, { groups: 5, size: 20, inside: 0.6, between: 0.02 });
  const { column } = await run(graph, `louvain seed=${seed}`);
  expect(column('louvain')).toEqual(range(100).map((node) => Math.floor(node / 20)));
});

test('resolution sets the scale', async () => {
  const graph = plantedGraph(1, { groups: 3, size: 10, inside: 0.8, between: 0.1 });
  expect((await run(graph, 'louvain resolution=0')).summary.count).toBe(1);
  expect((await run(graph, 'louvain resolution=100')).summary.count).toBe(30);
});

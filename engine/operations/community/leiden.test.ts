import { expect, test } from 'vitest';
import { neighborLists, plantedGraph, randomGraph, range, variedGraphs } from '@/test/graphs';
import { naiveModularity } from '@/test/naive-modularity';
import { openOperations } from '@/test/operations';

const run = await openOperations();

function expectConnected(graph, groups) {
  const near = neighborLists(graph);
  for (const group of new Set(groups)) {
    const reached = new Set([groups.indexOf(group)]);
    for (const node of reached)
      for (const other of near[node]) if (groups[other] === group) reached.add(other);
    expect(reached.size).toBe(groups.filter((other) => other === group).length);
  }
}

test.each(variedGraphs)('finds connected groups that no merge improves: %s', async (_, graph) => {
  const { column, summary } = await run(graph, 'leiden weight=w resolution=1.2');
  const groups = column('leiden');
  const quality = (grouping) => naiveModularity(graph, grouping, { weighted: true, resolution: 1.2 });
  expect(summary.modularity).toBeCloseTo(quality(groups), 12);
  expect(summary.count).toBe(new Set(groups).size);
  expectConnected(graph, groups);
  for (const one of range(summary.count)) {
    for (const other of range(one)) {
      const merged = groups.map((group) => (group === one ? other : group));
      expect(quality(merged)).toBeLessThan(summary.modularity + 1e-9);
    }
  }
});

test('stays connected on sparse graphs, and does better than Louvain over all', async () => {
  let lead = 0;
  for (const seed of range(6)) {
    const graph = randomGraph(seed, { nodeCount: 600, edgeCount: 1500, directed: seed % 2 === 0 });
    const { column, summary } = await run(graph, 'leiden');
    expectConnected(graph, column('leiden'));
    lead += summary.modularity - (await run(graph, 'louvain')).summary.modularity;
  }
  expect(lead).toBeGreaterThan(0);
});

test('finds planted groups, at the scale that resolution sets', async () => {
  const graph = plantedGraph(1, { groups: 5, size: 20, inside: 0.6, between: 0.02 });
  expect((await run(graph, 'leiden')).column('leiden')).toEqual(
    range(100).map((node) => Math.floor(node / 20)),
  );
  expect((await run(graph, 'leiden resolution=0')).summary.count).toBe(1);
  expect((await run(graph, 'leiden resolution=100')).summary.count).toBe(100);
});

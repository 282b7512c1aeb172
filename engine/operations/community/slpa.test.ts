import { expect, test } from 'vitest';
import { graphOf, range, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each(variedGraphs)('covers every node, largest group first and none nested: %s', async (_, graph) => {
  const { column, summary } = await run(graph, 'slpa threshold=0.1');
  const lists = column('slpa');
  const groups = range(summary.count).map((group) =>
    range(lists.length).filter((v) => lists[v].includes(group)),
  );
  expect(lists).toEqual(
    lists.map((_list, node) => range(summary.count).filter((g) => groups[g].includes(node))),
  );
  expect(lists).not.toContainEqual([]);
  expect(summary.overlapping).toBe(lists.filter((list) => list.length > 1).length);
  expect(groups).toEqual(groups.toSorted((a, b) => b.length - a.length || a[0] - b[0]));
  for (const group of groups) {
    expect(groups.filter((other) => group.every((node) => other.includes(node)))).toHaveLength(1);
  }
});

test('a node between two cliques belongs to both, unless the threshold is high', async () => {
  const clique = (nodes) => nodes.flatMap((a, at) => nodes.slice(0, at).map((b) => [a, b]));
  const graph = graphOf(21, [...clique(range(11)), ...clique(range(11).map((node) => node + 10))]);
  const { column } = await run(graph, 'slpa iterations=200');
  expect(column('slpa')).toEqual([...Array(10).fill([0]), [0, 1], ...Array(10).fill([1])]);
  expect((await run(graph, 'slpa iterations=200 threshold=0.9')).summary).toEqual({
    count: 2,
    overlapping: 0,
  });
});

test('refuses more rounds than memory holds', async () => {
  await expect(run(null, 'ring n=30000', 'slpa iterations=10000')).rejects.toThrow('Lower the rounds');
});

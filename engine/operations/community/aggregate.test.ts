import { expect, test } from 'vitest';
import { graphOf, total, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each(variedGraphs)('counts every pair of group and value: %s', async (_, graph) => {
  const { table, nodes } = await run(graph, 'aggregate group=kind attribute=boost');
  expect(total(table.map((row) => row.count))).toBe(graph.nodeCount);
  for (const { group, value, count } of table) {
    expect(nodes.filter((node) => node.kind === group && node.boost === value)).toHaveLength(count);
  }
});

test('orders by group and count, keeps gaps, and gives lists as lists', async () => {
  const graph = { ...graphOf(5, []), kinds: ['b', null, 'a', 'a', 'a'], boosts: [1, 1, 1, 2, 2] };
  const { table } = await run(
    graph,
    'attribute_propagation attribute=boost as=all',
    'aggregate group=kind attribute=all',
  );
  expect(table).toEqual([
    { group: 'a', value: [2], count: 2 },
    { group: 'a', value: [1], count: 1 },
    { group: 'b', value: [1], count: 1 },
    { group: null, value: [1], count: 1 },
  ]);
});

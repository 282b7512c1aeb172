import { expect, test } from 'vitest';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each([
  ['n=0', ''],
  ['n=1', ''],
  ['n=2', '01'],
  ['n=2 directed=true', '01 10'],
  ['n=4', '01 12 23 30'],
])('ring %s', async (parameters, expected) => {
  const { edges } = await run(null, `ring ${parameters}`);
  expect(edges.map(({ source, target }) => source + target).join(' ')).toBe(expected);
});

test('random values fill their range, and follow the seed', async () => {
  const make = (seed) => run(null, `ring n=500 node_random=2,3 edge_random=-1,0 seed=${seed}`);
  const { column, edges } = await make(1);
  const span = (values) => [Math.min(...values), Math.max(...values)];
  expect(span(column('value'))).toEqual([expect.closeTo(2, 1), expect.closeTo(3, 1)]);
  expect(span(edges.map((edge) => edge.weight))).toEqual([expect.closeTo(-1, 1), expect.closeTo(0, 1)]);
  expect((await make(1)).edges).toEqual(edges);
  expect((await make(2)).edges).not.toEqual(edges);
});

import { expect, test } from 'vitest';
import { graphOf, range, variedGraphs, weightMatrix } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();

function afterRounds(graph, values, rounds, { backwards = false } = {}) {
  const matrix = weightMatrix(graph);
  const tells = (from, to) => from === to || (backwards ? matrix[to][from] : matrix[from][to]) > 0;
  return range(rounds).reduce(
    (lists) =>
      lists.map((_, to) => [...new Set(lists.filter((_list, from) => tells(from, to)).flat())].sort()),
    values.map((value) => [value]),
  );
}

test.each(variedGraphs)('equals rounds of merging sets: %s', async (_, graph) => {
  const lists = async (parameters) =>
    (await run(graph, `attribute_propagation as=x ${parameters}`)).column('x');
  expect(await lists('attribute=kind')).toEqual(afterRounds(graph, graph.kinds, graph.nodeCount));
  expect(await lists('attribute=boost iterations=1')).toEqual(afterRounds(graph, graph.boosts, 1));
  expect(await lists('attribute=id iterations=2 backwards=true')).toEqual(
    afterRounds(graph, range(graph.nodeCount).map(String), 2, { backwards: true }),
  );
});

const chain = {
  ...graphOf(
    5,
    [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 4],
    ],
    { directed: true },
  ),
  kinds: [null, '😀', '', 'ﬁ', '"a", b'],
  boosts: [10, 9, Number.NaN, Number.POSITIVE_INFINITY, -1],
};

test('sorts numbers by size and text by code point, and spreads no gaps', async () => {
  const { nodes } = await run(
    chain,
    ...['kind', 'boost'].map((name) => `attribute_propagation attribute=${name} as=${name}s`),
  );
  expect(nodes[0].kinds).toEqual([]);
  expect(nodes[4]).toMatchObject({
    kinds: ['"a", b', 'ﬁ', '😀'],
    boosts: [-1, 9, 10, Number.POSITIVE_INFINITY],
  });
});

test('a list gives several labels', async () => {
  const hop = (from, to) => `attribute_propagation attribute=${from} iterations=1 as=${to}`;
  expect((await run(chain, hop('id', 'one'), hop('one', 'two'))).nodes[4].two).toEqual(['2', '3', '4']);
});

test('refuses lists that would not fit', async () => {
  await expect(run(null, 'ring n=5000', 'attribute_propagation attribute=id')).rejects.toThrow(
    'limit the hops',
  );
});

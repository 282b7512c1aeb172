import { expect, test } from 'vitest';
import { graphOf, variedGraphs, weightMatrix } from '@/test/graphs';
import { laplacianOf, naivePseudoInverse, withZeros } from '@/test/naive-laplacian';
import { openOperations } from '@/test/operations';

const run = await openOperations();

const entriesOf = (matrix) =>
  matrix.flatMap((values, row) =>
    values.flatMap((value, column) =>
      Math.abs(value) < 1e-11 ? [] : { row: `${row}`, column: `${column}`, value: expect.closeTo(value, 9) },
    ),
  );

test.each(variedGraphs)('lists the non-zero entries of the dense matrices: %s', async (_, whole) => {
  const graph = withZeros(whole);
  const tableOf = async (options) => (await run(graph, `matrix ${options}`)).table;
  expect(await tableOf('')).toEqual(entriesOf(weightMatrix(graph)));
  expect(await tableOf('weight=w')).toEqual(entriesOf(weightMatrix(graph, { weighted: true })));
  expect(await tableOf('kind=laplacian weight=w')).toEqual(entriesOf(laplacianOf(graph)));
  expect(await tableOf('kind=laplacian_pinv weight=w')).toEqual(entriesOf(naivePseudoInverse(graph).inverse));
});

const pairsOf = (text) => text.split(' ').map((pair) => [...pair].map(Number));

test.each([
  ['sources and targets', '10 12 12', '', '10:1 12:2'],
  ['a two-colouring', '01 12 23 10', '', '01:2 21:1 23:1'],
  ['a column', '10 32', 'side=kind', '01:1 32:1'],
])('biadjacency takes its sides from %s', async (_, pairs, options, expected) => {
  const graph = { ...graphOf(4, pairsOf(pairs), { directed: true }), kinds: [...'abba'] };
  const { table } = await run(graph, `matrix kind=biadjacency ${options}`);
  expect(table.map(({ row, column, value }) => `${row}${column}:${value}`).join(' ')).toBe(expected);
});

test.each([
  ['', 'the edge from "2" to "0" closes a cycle of odd length'],
  ['side=kind', 'the edge from "1" to "2" has the same "kind" at both ends'],
  ['side=boost', 'column "boost" has 3 different values'],
])('biadjacency %s says why a triangle has no two sides', async (options, message) => {
  const graph = { ...graphOf(3, pairsOf('01 12 20')), kinds: [...'abb'] };
  await expect(run(graph, `matrix kind=biadjacency ${options}`)).rejects.toThrow(message);
});

test('a pseudo-inverse past the limit is refused', async () => {
  await expect(run(null, 'ring n=1501', 'matrix kind=laplacian_pinv')).rejects.toThrow(
    'limited to 1,500 nodes',
  );
});

import { expect, test } from 'vitest';
import { openReaders, written } from '@/test/formats';

const { read } = await openReaders();

const matrix = (text) => read({ a: `%%MatrixMarket matrix ${text}` });

test.each([
  ['coordinate pattern general\n% note\n\n3 3 1\n3 1', true, ['3 1']],
  ['COORDINATE REAL SYMMETRIC\r2 2 2\r2 1 1.5D1\r2 2 0\r', false, ['2 1 15', '2 2 0']],
  ['coordinate integer skew-symmetric\n2 2 1\n2 1 4\n', true, ['2 1 4', '1 2 -4']],
  ['coordinate complex hermitian\n2 2 1\n2 1 .5 -2\n', false, ['2 1 0.5 -2']],
  ['array real general\n2 2\n0\n7\n8\n0\n', true, ['2 1 7', '1 2 8']],
  ['array real symmetric\n2 2\n1\n2\n3\n', false, ['1 1 1', '2 1 2', '2 2 3']],
  ['array real skew-symmetric\n3 3\n0\n0\n5\n', true, ['3 2 5', '2 3 -5']],
  ['coordinate pattern general\n2 3 1\n1 1\n', false, ['row:1 column:1']],
])('reads %j', async (text, directed, rows) => {
  const loaded = await matrix(text);
  expect([loaded.directed, loaded.edges.map((edge) => Object.values(edge).join(' '))]).toEqual([
    directed,
    rows,
  ]);
});

test.each([
  ['coordinate pattern general\n1000000000 1000000000 1\n', /line 2: it declares 1,000,000,000 rows/],
  ['coordinate pattern general\n2 2 2\n1 2\n', /cut short, after 1 of its 2 entries/],
  ['coordinate pattern general\n2 2 1\n1 2\n2 1\n', /line 4: there are more entries/],
  ['coordinate pattern general\n2 2 1\n0 1\n', /line 3: expected a row from 1 to 2/],
  ['coordinate real general\n2 2 1\n1 2\n', /0 values instead of 1/],
])('refuses %j', (text, message) => expect(matrix(text)).rejects.toThrow(message));

test('writes the lower triangle, and keeps ids that are 1 to n', async () => {
  const { graph } = await read({ a: '# undirected\n3 1 0.5\n1 2 2\n' });
  expect(await written(graph, 'a.mtx')).toBe(
    '%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n3 1 0.5\n2 1 2\n',
  );
});

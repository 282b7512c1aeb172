import { expect, test } from 'vitest';
import { graphOf, range } from '@/test/graphs';
import { allDistances, pathGraphs } from '@/test/naive-paths';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();
const ask = (graph, text, options = '') =>
  run({ ...graph, files: { 'q.txt': text } }, `path_queries queries=q.txt ${options}`);
const chain = graphOf(4, [
  [0, 1],
  [1, 2],
]);

test.each(pathGraphs)('every pair equals Floyd–Warshall: %s', async (_, graph) => {
  const nodes = range(graph.nodeCount);
  const text = nodes.flatMap((a) => nodes.map((b) => `${a} ${b}`)).join('\n');
  const lengths = async (options) => (await ask(graph, text, options)).table.map((row) => row.length);
  expect(await lengths()).toEqual(allDistances(graph).flat());
  expectClose(await lengths('length=w'), allDistances(graph, { weighted: true }).flat());
});

test.each([
  ['blanks and comments', '# pairs\n\n  0   2 \r\n% more\n1 3'],
  ['commas and a heading', '\uFEFFsource,target\n0, 2\n,\n"1","3"\n'],
  ['tabs', 'From\tTo\n0\t2\n1\t3\n'],
  ['semicolons and quotes', '0;2\n"1" "3"\n'],
  ['UTF-16', Buffer.from('\uFEFF0 2\r\n1 3\r\n', 'utf16le')],
])('reads %s', async (_, text) => {
  const { table, warnings } = await ask(chain, text);
  expect(table).toEqual([
    { source: '0', target: '2', length: 2, ms: expect.any(Number) },
    { source: '1', target: '3', length: null, ms: expect.any(Number) },
  ]);
  expect(warnings).toEqual([]);
});

test.each([
  ['0 1\n\n2,9', 'q.txt, line 3: no node has the id "9".'],
  ['nobody noone', 'q.txt, line 1: no node has the id "nobody".'],
  ['0 1\nsource target', 'line 2: no node has the id "source"'],
  ['0 "a ""b"", c"', 'no node has the id "a "b", c"'],
  ['0 1\n2', 'q.txt, line 2: "2" is not a source and a target.'],
])('names the line at fault in %j', async (text, message) => {
  await expect(ask(chain, text)).rejects.toThrow(message);
});

test('warns of cells that it does not use', async () => {
  expect((await ask(chain, '0 1 2')).warnings).toEqual([expect.stringContaining('ignored on 1 line')]);
});

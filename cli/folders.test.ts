import { expect, test } from 'vitest';
import { commandIn, KITE } from '@/test/command';
import { scratchFolder } from '@/test/scratch';

const setOf = (folder, name) => ({
  [`${folder}/${name}.v`]: '1\n2\n3\n',
  [`${folder}/${name}.e`]: '1 2\n',
  [`${folder}/${name}.properties`]: `graph.${name}.directed = false\n`,
  [`${folder}/${name}-BFS`]: '1 0\n2 1\n',
});
const { weft, report } = commandIn(scratchFolder(), {
  'kite.csv': KITE,
  ...setOf('one', 'g'),
  ...setOf('two', 'a'),
  ...setOf('two', 'b'),
});

test.each(['one', 'two/a.e'])('%s brings the whole set and nothing else', async (source) => {
  expect((await report(source)).graph).toEqual({ nodes: 3, edges: 1, directed: false });
});

test('a folder of several graphs names them', async () => {
  expect(await weft('run', 'two')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('2 graphs: "a", "b"'),
  });
});

test('--out writes every file of a set', async () => {
  await weft('run', 'kite.csv', '--undirected', '--out', 'out.e');
  expect((await report('out.properties')).graph).toEqual({ nodes: 4, edges: 4, directed: false });
});

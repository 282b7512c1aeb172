import { expect, test } from 'vitest';
import { openReaders, writtenBytes } from '@/test/formats';

const { read, store } = await openReaders();

const lists = ['["a \\"b\\"","<c>"]', '[1,2.5]', '[]'];
const { graph } = await read({ 'links.csv': 'source,target\nx,y\ny,z\n' });
const tagged = graph.withColumns(
  'nodes',
  await store.addColumns([{ name: 'tags', title: 'Tags', origin: 'step', type: 'list', values: lists }]),
);

test.each(['graphml', 'gexf', 'gml', 'dot', 'net', 'xlsx'])(
  'a list is JSON text in %s',
  async (extension) => {
    const name = `graph.${extension}`;
    const { nodes } = await read({ [name]: await writtenBytes(tagged, name) });
    expect(nodes.map((node) => node.tags)).toEqual(lists);
  },
);

test('a list is an array in JSON', async () => {
  const { nodes } = JSON.parse(new TextDecoder().decode(await writtenBytes(tagged, 'graph.json')));
  expect(nodes.map((node) => node.tags)).toEqual(lists.map((list) => JSON.parse(list)));
});

import { expect, test } from 'vitest';
import { writerFor } from '@/engine/formats/write';
import { openReaders, written } from '@/test/formats';

const { read } = await openReaders();
const FILES = {
  'g.v': '1\n2\n9007199254740993\n7\n',
  'g.e': '1 2 0.5\n2 9007199254740993 3\n',
  'g.properties': `# A graph
graph.g.vertex-file = g.v
graph.g.edge-file = g.e
graph.g.meta.edges = 2
graph.g.directed = false
graph.g.edge-properties.names = cost
graph.g.sssp.weight-property = cost
`,
};
const only = (...names) => Object.fromEntries(names.map((name) => [name, FILES[name]]));

async function rewritten({ graph }) {
  const files = {};
  for (const name of writerFor('my graph.e').fileSet?.('my graph.e') ?? [])
    files[name] = await written(graph, name);
  return read(files);
}

test.each([
  ['g.v', 'g.e', 'g.properties'],
  ['g.e', 'g.properties', 'g.v'],
  ['g.properties', 'g.v', 'g.e'],
])('%s, %s and %s make one graph', async (...names) => {
  expect(await read(only(...names))).toMatchObject({
    directed: false,
    nodes: [{ id: '1' }, { id: '2' }, { id: '9007199254740993' }, { id: '7' }],
    edges: [{ weight: 0.5 }, { source: '2', target: '9007199254740993', weight: 3 }],
    warnings: [],
  });
});

test('a missing file is named', async () => {
  await expect(read(only('g.properties'))).rejects.toThrow('Add g.v and g.e,');
  await expect(read(only('g.v'))).rejects.toThrow('Add g.e,');
  expect((await read(only('g.e'))).warnings).toEqual([expect.stringContaining('add g.v and g.properties')]);
});

test('edges that stop in the middle of a line are refused', async () => {
  await expect(read({ ...FILES, 'g.e': '1 2 0.' })).rejects.toThrow('g.e is cut short');
});

test('a written set reads back the same, even without edges', async () => {
  for (const files of [FILES, { ...FILES, 'g.e': '', 'g.properties': 'graph.g.directed = false' }]) {
    const original = await read(files);
    const { nodes, edges } = original;
    expect(await rewritten(original)).toMatchObject({ nodes, edges, directed: false, warnings: [] });
  }
});

test('ids that are not integers are written as numbers from 1', async () => {
  expect((await rewritten(await read({ 'g.csv': 'source,target\na b,007\n007,7\n' }))).links).toEqual([
    '1>2',
    '2>3',
  ]);
});

test('reads the edges of an .e file that comes alone', async () => {
  expect((await read({ 'g.e': '1 2\n2 3\n' })).links).toEqual(['1>2', '2>3']);
});

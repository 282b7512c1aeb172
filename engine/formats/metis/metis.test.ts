import { expect, test } from 'vitest';
import { openReaders, written } from '@/test/formats';

const { read } = await openReaders();

test.each(['a.graph', 'a.txt'])('a blank line of %s is a node without edges', async (name) => {
  const { nodes, links, directed } = await read({ [name]: '% note\n4 2\n3 4\n\n% note\n1\n1\n' });
  expect([nodes.length, links, directed]).toEqual([4, ['1>3', '1>4'], false]);
});

test('the last blank lines may be missing', async () => {
  expect((await read({ 'a.graph': '4 1\n2\n1' })).nodes).toHaveLength(4);
});

test('the name decides only where the content fits an edge list too', async () => {
  const triangle = '3 3\n2 3\n1 3\n1 2\n';
  expect((await read({ 'a.graph': triangle })).links).toHaveLength(3);
  expect((await read({ 'a.txt': triangle })).links).toHaveLength(4);
  expect((await read({ 'a.graph': '1 2\n2 3\n' })).links).toEqual(['1>2', '2>3']);
});

test('volumes and weights survive a round trip', async () => {
  const text = '2 1 111 2\n5 6 7 2 9\n1 2 3 1 9\n';
  const { graph, nodes, edges } = await read({ 'a.graph': text });
  expect(nodes[0]).toEqual({ id: '1', volume: 5, weight: 6, weight_2: 7 });
  expect(edges).toEqual([{ source: '1', target: '2', weight: 9 }]);
  expect(await written(graph, 'a.graph')).toBe(text);
});

test('warns of a wrong count of edges', async () => {
  expect((await read({ 'a.graph': '2 2\n2\n1\n' })).warnings).toEqual([
    'a.graph declares 2 edges, but lists 1.',
  ]);
});

test.each([
  ['1000000000 1\n2\n', /line 1: it declares 1,000,000,000 nodes/],
  ['3 2\n2\n1 3\n', /cut short, after 2 of its 3 nodes/],
  ['3 2\n2\n3\n2\n', /line 3: node 2 disagrees/],
  ['2 1\n3\n1\n', /line 2: expected a node from 1 to 2/],
  ['2 1\n2\n1\n1\n', /line 4: there are more lines/],
])('refuses %j', (text, message) => expect(read({ 'a.graph': text })).rejects.toThrow(message));

test('writes a simple undirected graph, and refuses weights that METIS would', async () => {
  const { graph } = await read({ a: 'a b 1\nb a 2\nb b 0.5\n' });
  expect(await written(graph, 'a.graph')).toMatch(/^%.*\n2 1 001\n2 3\n1 3\n$/);
  await expect(written((await read({ a: 'a b 0.5\n' })).graph, 'a.graph')).rejects.toThrow(/whole weights/);
});

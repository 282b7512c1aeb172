import { expect, test } from 'vitest';
import { openReaders, written } from '@/test/formats';

const { read } = await openReaders();

test('vertices keep their numbers, and need no lines', async () => {
  const { nodes, edges, directed } = await read({
    a: '% note\r*vertices 3\r1 "A b" 0.25 0.5 box ic Red\r*ARCS\r*Edges\r1 3 2,5 l "x y"\r',
  });
  expect(nodes.map(({ id }) => id)).toEqual(['1', '2', '3']);
  expect(nodes[0]).toEqual({ id: '1', label: 'A b', x: 0.25, y: -0.5, shape: 'box', color: '#ff0000' });
  expect([directed, edges]).toEqual([false, [{ source: '1', target: '3', weight: 2.5, label: 'x y' }]]);
});

test.each([
  ['*Vertices 3\n*Arcslist\n1 2 -3\n2\n', true, ['1>2', '1>3']],
  ['*Vertices 3\n*Edgeslist\n3 1 2\n', false, ['3>1', '3>2']],
  ['*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n', true, ['1>2', '2>3', '3>2']],
  ['*Vertices 2\n*Matrix\n0 1\n1.5\n0\n', true, ['1>2', '2>1']],
  ['*Vertices 3 1\n*Matrix\n0 1\n', false, ['1>3']],
  ['*Vertices 2\n0 a\n1 b\n*Arcs\n0 1\nb a\n', true, ['0>1', '1>0']],
])('reads %j', async (text, directed, links) => {
  expect(await read({ a: text })).toMatchObject({ directed, links, warnings: [] });
});

test('names relations', async () => {
  const { edges } = await read({ a: '*Vertices 2\n*Arcs :1 "likes"\n1 2\n*Arcs\n1: 2 1\n7: 2 2\n' });
  expect(edges.map(({ relation }) => relation)).toEqual(['likes', 'likes', '7']);
});

test('a project gives its first network, with partitions and vectors', async () => {
  const { nodes, links, warnings } = await read({
    a: `*Network a\n*Vertices 2 1\n*Edges\n1 2\n*Network b\n*Vertices 3\n*Arcs\n3 1
      *Partition team.clu\n*Vertices 2\n4\n5\n*Vector age\n*Vertices 2\n0.5\n1\n`,
  });
  expect(links).toEqual(['1>2']);
  expect(nodes[0]).toEqual({ id: '1', side: 1, team: 4, age: 0.5 });
  expect(warnings).toEqual([expect.stringContaining('*Network b')]);
});

test.each([
  ['*Vertices 1000000000\n', /line 1: it declares 1,000,000,000 vertices/],
  ['*Vertices 3\n1 "a"\n', /cut short, after 1 of its 3/],
  ['*Vertices 3\n*Arcs\n1', /line 3: an edge needs two/],
  ['*Vertices 2\n*Matrix\n0 1\n', /matrix is cut short/],
  ['*Vertices 2\n*Arcs\n1 x\n', /line 3: .*"x"/],
])('refuses %j', (text, message) => expect(read({ a: text })).rejects.toThrow(message));

test('writes ids as labels, and a weight before parameters', async () => {
  const { graph } = await read({ a: 'source,target,kind\n"a ""b""",c,x y\n' });
  expect(await written(graph, 'a.net')).toContain(
    '*Vertices 2\n1 "a &#34;b&#34;"\n2 "c"\n*Arcs\n1 2 1 kind "x y"\n',
  );
});

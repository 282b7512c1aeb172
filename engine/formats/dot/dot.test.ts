import { expect, test } from 'vitest';
import { openReaders, written } from '@/test/formats';

const { read } = await openReaders();

test.each([
  ['digraph{a->b->{c "d e"}/* x->y */}', ['a>b', 'b>c', 'b>d e']],
  ['# 1\nDiGraph G { {a {b}} -> {c d} // e -> f\n}', ['a>c', 'a>d', 'b>c', 'b>d']],
  ['digraph { subgraph s {a} b, c -> subgraph s {d} }', ['b>a', 'b>d', 'c>a', 'c>d']],
  ['strict graph { a -- b; b -- a; a -- a }', ['a>b', 'a>a']],
  ['graph { "a" + "b\\\nc" -- "\\"x\\\\"; -1.5--007 }', ['abc>"x\\\\', '-1.5>007']],
])('reads the edges of %s', async (text, links) => expect((await read({ a: text })).links).toEqual(links));

test('defaults hold from where they are set to the end of their subgraph', async () => {
  const { nodes, edges } = await read({
    a: 'digraph { a; node [k=1]; { node [k=2] edge [w=5] a -> b } c -> a:p:ne [z=1][y=2]; c [k=3] }',
  });
  expect(nodes.map(({ k }) => k)).toEqual([null, 2, 3]);
  expect(edges).toMatchObject([{ w: 5 }, { w: null, headport: 'p:ne', z: 1, y: 2 }]);
});

test('a strict graph gathers the attributes of a repeated edge', async () => {
  const { edges } = await read({ a: 'strict digraph { a -> b [u=1, v=1]; a -> b [v=2] }' });
  expect(edges).toEqual([{ source: 'a', target: 'b', u: 1, v: 2 }]);
});

test('a node is in the innermost cluster that names it', async () => {
  const { nodes } = await read({
    a: 'graph { c; subgraph cluster_1 { a b subgraph cluster_2 { {b} label=In } } }',
  });
  expect(nodes.map(({ cluster }) => cluster)).toEqual([null, 'cluster_1', 'cluster_2']);
  expect(nodes[2].cluster_label).toBe('In');
});

test('reads labels as plain text, and the drawing as columns', async () => {
  const { nodes } = await read({
    a: 'graph { a [label=<<b>R</b>&amp;D<br/>x>, pos="1,2!", width=.5, fillcolor=red, color=blue]; b [label="\\N\\nz"] }',
  });
  expect(nodes).toMatchObject([
    { label: 'R&D x', x: 1, y: 2, size: 18, color: '#ff0000', outline: '#0000ff' },
    { label: 'b z' },
  ]);
});

test('cluster=true makes a cluster of a subgraph, wherever it stands', async () => {
  const { nodes } = await read({
    a: 'graph { subgraph s { a; cluster=true; b } subgraph t { cluster=false; c } }',
  });
  expect(nodes.map(({ cluster }) => cluster)).toEqual(['s', 's', null]);
});

const many = `{${Array.from({ length: 4000 }, (_, at) => at).join(' ')}}`;

test.each([
  ['digraph {\na -> b', /line 2: the file is cut short/],
  ['graph {\n\na -> b }', /line 3: expected "--" in a graph/],
  ['graph { a [label=<b] }', /never closed/],
  [`graph ${'{'.repeat(1e5)}`, /nested more than 200/],
  [`graph { ${many} -- ${many} }`, /more than 10,000,000 edges/],
])('refuses bad file %#', (text, message) => expect(read({ a: text })).rejects.toThrow(message));

test('writes groups as clusters on request', async () => {
  const { graph } = await read({ a: 'graph { a [g=x]; b [g=y]; c [g=x]; d }' });
  const { nodes } = await read({ a: await written(graph, 'a.dot', undefined, 'g') });
  expect(nodes.map(({ cluster }) => cluster)).toEqual(['cluster_0', 'cluster_1', 'cluster_0', null]);
  await expect(written(graph, 'a.dot', undefined, 'nope')).rejects.toThrow(/no column "nope"/);
});

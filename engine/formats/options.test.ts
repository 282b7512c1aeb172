import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { openReaders } from '@/test/formats';
import { readOptionsSchema } from './options';
import { Sink } from './sink';

const { read, store } = await openReaders();

const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  [{ separator: ':' }, 'a:b,c\n', ['a>b,c']],
  [{ quote: 'none' }, '"a",b\n', ['"a">b']],
  [{ header: false }, 'source,target\na,b\n', ['source>target', 'a>b']],
  [{ header: true }, 'x,y\na,b\n', ['a>b']],
  [{ header: true }, '# from to\n1 2\n2 3\n', ['1>2', '2>3']],
  [{ source: 3, target: 1 }, 'a,b,c\n', ['c>a']],
  [{ source: 'Q' }, 'p,q\na,b\n', ['b>a']],
  [{ role: 'adjacency' }, 'a b c\nb\nc a b d e f\n', ['a>b', 'a>c', 'c>a', 'c>b', 'c>d', 'c>e', 'c>f']],
  [{ role: 'adjacency' }, 'a: b, c\nb: c\n', ['a>b', 'a>c', 'b>c']],
  [{ role: 'matrix' }, 'who,x,y\na,0,2\n', ['a>y']],
  [{ format: 'csv' }, '<a>,<b>\n', ['<a>><b>']],
  [{ encoding: 'windows-1257' }, latin1('\xe0,b\n'), ['ą>b']],
])('obeys %j', async (options, text, links) => {
  expect((await read({ a: text }, options)).links).toEqual(links);
});

test.each([
  [{ source: 'form' }, 'no column "form" to use as the source. Did you mean "from"?'],
  [{ target: 9 }, 'no column 9 to use as the target. It has 2 columns.'],
  [{ source: 1, target: 'from' }, 'must be different columns'],
  [{ weight: 2 }, 'cannot be its source or its target'],
  [{ format: 'grapml' }, 'Did you mean "graphml"?'],
  [{ encoding: 'windos-1250' }, 'Did you mean "windows-1250"?'],
])('explains what is wrong with %j', async (options, message) => {
  await expect(read({ a: 'from,to\na,b\n' }, options)).rejects.toThrow(message);
});

test.each([{ limit: 0 }, { separator: '\n' }, { separator: 'é' }, { nodeRange: [2, 1] }, { other: 1 }])(
  'a recipe may not hold %j',
  (options) => expect(readOptionsSchema.safeParse(options).success).toBe(false),
);

test('a chosen weight takes the name, and none leaves a third column unnamed', async () => {
  const chosen = await read({ a: 'from,to,Weight,cost\na,b,1,2\n' }, { weight: 'cost' });
  expect(chosen.edges).toEqual([{ source: 'a', target: 'b', Weight_2: 1, weight: 2 }]);
  expect((await read({ a: '1 2 3\n' }, { weight: false })).edges[0].column_3).toBe(3);
});

test('choices of edge columns leave the node table alone', async () => {
  const files = { n: 'id,age\na,1\nb,2\n', e: 'year,p,q\n1,a,b\n1,b,a\n' };
  for (const options of [
    { source: 'p', target: 'q' },
    { source: 2, target: 3, id: 1 },
  ]) {
    const { nodes, links } = await read(files, options);
    expect(nodes).toEqual([
      { id: 'a', age: 1 },
      { id: 'b', age: 2 },
    ]);
    expect(links).toEqual(['a>b', 'b>a']);
  }
});

test('an .adjlist file keeps its lone nodes', async () => {
  const { nodes, warnings } = await read({ 'a.adjlist': '# made by a script\n1 2 3\n4\n' });
  expect(nodes.map(({ id }) => id)).toEqual(['1', '2', '3', '4']);
  expect(warnings).toEqual([]);
});

test.each([
  'a b\nb c\nc d\n',
  "a b {'w': 1}\nb c {}\nc d {}\n",
  ',a,b,c\na,0,1,0\nb,0,0,1\nc,1,0,0\n',
  `<graphml><graph>${['ab', 'bc', 'cd'].map(([s, t]) => `<edge source="${s}" target="${t}"/>`).join('')}</graph></graphml>`,
])('stops at the limit in %j, and says so only if there was more', async (text) => {
  const cut = await read({ a: text }, { limit: 2 });
  expect(cut.links).toEqual(['a>b', 'b>c']);
  expect(cut.notes.join()).toContain('Stopped after 2 edges');
  expect((await read({ a: text }, { limit: 3 })).notes.join()).not.toContain('Stopped');
});

test('a numbered graph obeys the limit and takes a node table', async () => {
  const sink = new Sink(store, { limit: 1 });
  const edges = { nodeCount: 3, directed: true, sources: Int32Array.of(0, 1), targets: Int32Array.of(1, 2) };
  sink.addNumbered('a.graph', { edges, ids: 1 });
  const table = await store.tableFromArrays({ c0: ['3', '0'], c1: ['Cy', 'Al'] });
  sink.addStaged('nodes', { table, keys: ['c0'], attributes: [{ name: 'name', field: 'c1' }] });
  const graph = await sink.toGraph(unwatched);
  const { field, table: stored } = graph.column('nodes', 'name');
  const names = await store.database.rows(`SELECT ${field} AS name FROM ${stored}`);
  expect(names.map(({ name }) => name)).toEqual([null, null, 'Cy']);
  expect(graph.topology.edgeCount).toBe(1);
  expect(sink.warnings.join()).toContain('Skipped 1 row');
});

test('two-mode keeps equal keys apart, and a node table finds its side by its heading', async () => {
  const files = { r: 'userId,movieId,rating\n1,1,4\n1,2,5\n', m: 'title,movieId\nUp,1\nBig,3\n' };
  const { nodes, links, warnings } = await read(files, { twoMode: true });
  expect(links).toEqual(['user:1>movie:1', 'user:1>movie:2']);
  expect(nodes).toEqual([
    { id: 'movie:1', side: 'movie', userId: null, movieId: '1', title: 'Up' },
    { id: 'movie:3', side: 'movie', userId: null, movieId: '3', title: 'Big' },
    { id: 'user:1', side: 'user', userId: '1', movieId: null, title: null },
    { id: 'movie:2', side: 'movie', userId: null, movieId: '2', title: null },
  ]);
  expect(warnings).toEqual([]);
  expect((await read(files)).warnings.join()).toContain('two-mode');
  await expect(read({ ...files, m: 'id,title\n1,Up\n' }, { twoMode: true })).rejects.toThrow('either side');
});

test("KONECT's bipartite lists are two-mode", async () => {
  expect((await read({ a: '% bip unweighted\n1 1\n' })).links).toEqual(['source:1>target:1']);
});

test.each([
  ['Zo\xeb M\xfcller,S\xf8ren Nicol\xec', 'Zoë Müller>Søren Nicolì'],
  ['Wa\xb3\xeasa,\xa3ukasz', 'Wałęsa>Łukasz'],
  ['Dvo\xf8\xe1k,Ji\xf8\xed', 'Dvořák>Jiří'],
  ['Y\xfdlmaz,Ay\xfee', 'Yılmaz>Ayşe'],
  ['\xc8\xe2\xe0\xed,\xce\xeb\xfc\xe3\xe0', 'Иван>Ольга'],
  ['\xcc\xe1\xf1\xdf\xe1,\xcd\xdf\xea\xef\xf2', 'Μαρία>Νίκος'],
  ['\x82\xb3\x82\xad\x82\xe7,\x93\x63\x92\x86', 'さくら>田中'],
])('guesses the code page of %j', async (bytes, link) => {
  expect((await read({ a: latin1(`from,to\n${bytes}\n`) })).links).toEqual([link]);
});

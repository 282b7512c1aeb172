import { expect, test } from 'vitest';
import { openReaders } from '@/test/formats';

const { read } = await openReaders();

test.each([
  ['Gephi', 'Id,label\n3,Cy\n1,Al\n2,Bo\n', 'Source,Target\n1,2\n'],
  ['Neo4j', 'key:ID(P),label:string\n3,Cy\n1,Al\n2,Bo\n', ':START_ID(P),:END_ID(P)\n1,2\n'],
  ['Gremlin', '~id,label:String\n3,Cy\n1,Al\n2,Bo\n', '~id,~from,~to\n9,1,2\n'],
  ['a list of names', '3,"Cy"\n1,"Al"\n2,"Bo"\n', '1 2\n'],
])('joins the tables of %s in either order', async (_, a, b) => {
  for (const files of [
    { a, b },
    { b, a },
  ]) {
    const { nodes, links, warnings } = await read(files);
    expect(nodes).toEqual([
      { id: '3', label: 'Cy' },
      { id: '1', label: 'Al' },
      { id: '2', label: 'Bo' },
    ]);
    expect({ links, warnings }).toEqual({ links: ['1>2'], warnings: [] });
  }
});

test('a Gremlin label is a kind, not a name', async () => {
  const { nodes } = await read({ a: '~id,~label\n1,airport\n2,airport\n', b: '~id,~from,~to\n9,1,2\n' });
  expect(nodes[0]).toEqual({ id: '1', kind: 'airport' });
});

test('appends edge tables, matching columns by name', async () => {
  const { edges } = await read({ a: 'source,target,w\n1,2,5\n', b: 'W,to,from,x\n6.5,3,2,y\n' });
  expect(edges).toEqual([
    { source: '1', target: '2', w: 5, x: null },
    { source: '2', target: '3', w: 6.5, x: 'y' },
  ]);
});

test('warns of repeated and undeclared nodes', async () => {
  const { nodes, warnings } = await read({ a: 'id,x,y\nn,1,\nn,2,3\n', b: 'source,target\nghost,n\n' });
  expect(nodes).toEqual([
    { id: 'n', x: 1, y: 3 },
    { id: 'ghost', x: null, y: null },
  ]);
  expect(warnings).toEqual([expect.stringContaining('repeated'), expect.stringContaining('"ghost"')]);
});

test('keeps every column under a name of its own', async () => {
  const { edges } = await read({ a: '~from,~to,x,X,x_2,__proto__,"); --"\na,b,1,2,3,4,5\n' });
  expect(Object.keys(edges[0])).toEqual(['source', 'target', 'x', 'X_3', 'x_2', '__proto__', '); --']);
  const neo4j = await read({ a: ':START_ID,:END_ID,source\na,b,web\n' });
  expect(neo4j.edges).toEqual([{ source: 'a', target: 'b', source_2: 'web' }]);
});

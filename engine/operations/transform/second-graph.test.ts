import { expect, test } from 'vitest';
import { graphOf } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();
const newer = {
  directed: false,
  nodes: [
    { id: '1', kind: 'z', boost: 2, age: 7 },
    { id: '0', kind: 'a' },
    { id: 'x', kind: 'n', boost: 0.5 },
  ],
  links: [
    { source: '1', target: '0', w: 1 },
    { source: '0', target: '1', w: 5 },
    { source: '0', target: '1', w: 6 },
    { source: 'x', target: '1' },
  ],
};
const graph = {
  ...graphOf(3, [
    [0, 1, 1],
    [0, 1, 2],
    [1, 2, 3],
  ]),
  files: { 'b.json': JSON.stringify(newer), 'b.csv': 'source,target,w\n1,0,heavy\n' },
};
const cells = (rows) => rows.map(Object.values);

test('merge adds what is new, fills gaps and lists conflicts', async () => {
  const { nodes, edges, table, summary } = await run(graph, 'merge file=b.json');
  expect(cells(nodes)).toEqual([
    ['0', 'a', 1, null],
    ['1', 'b', 2, 7],
    ['2', 'c', 3, null],
    ['x', 'n', 0.5, null],
  ]);
  expect(cells(edges)).toEqual([
    ['0', '1', 1],
    ['0', '1', 2],
    ['1', '2', 3],
    ['0', '1', 6],
    ['x', '1', null],
  ]);
  expect(cells(table)).toEqual([
    ['1', null, null, 'kind', 'b', 'z'],
    [null, '0', '1', 'w', 2, 5],
  ]);
  expect(summary).toMatchObject({ added_nodes: 1, added_edges: 2, conflicts: 2 });
  expect((await run(graph, 'merge file=b.json prefer=file')).column('kind')).toEqual(['a', 'z', 'c', 'n']);
});

test('merge follows direction, and makes text of a column that has both text and numbers', async () => {
  const { edges } = await run({ ...graph, directed: true }, 'merge file=b.csv');
  expect(edges.map(({ w }) => w)).toEqual(['1', '2', '3', 'heavy']);
});

test('compare marks and lists what was added, removed and changed', async () => {
  const { column, edges, table, finding, warnings } = await run(graph, 'compare file=b.json');
  expect(column('compare')).toEqual(['changed', 'changed', 'removed', 'added']);
  expect(edges.map(({ compare }) => compare)).toEqual(['same', 'changed', 'removed', 'added', 'added']);
  expect(cells(table).slice(0, 4)).toEqual([
    ['removed', '2', null, null, null, null, null],
    ['added', 'x', null, null, null, null, null],
    ['changed', '0', null, null, 'boost', 1, null],
    ['changed', '1', null, null, 'kind', 'b', 'z'],
  ]);
  expect(finding).toBe('Nodes: 1 added, 1 removed, 2 changed. Edges: 2 added, 1 removed, 1 changed');
  expect(warnings).toEqual([expect.stringContaining('"age"')]);
});

test('a file merged into nothing does not differ from itself', async () => {
  const nothing = { ...graphOf(0, []), files: graph.files };
  expect((await run(nothing, 'merge file=b.json', 'compare file=b.json')).finding).toBe('No differences');
});

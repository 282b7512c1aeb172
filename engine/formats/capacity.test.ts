import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { openReaders } from '@/test/formats';
import { loadGraph } from './load';

const { store } = await openReaders();
const load = (name, text, mostEdges, options = {}) =>
  loadGraph([{ name, blob: new Blob([text]), options }], store, unwatched, mostEdges);

test.each([
  ['g.csv', 'source,target\na,b\nb,c\nc,d\n'],
  ['g.dot', 'digraph { a -> b -> c -> d }'],
  ['g.mtx', '%%MatrixMarket matrix coordinate pattern general\n4 4 3\n1 2\n2 3\n3 4\n'],
])('refuses %s past the capacity, unless an edge limit keeps it within', async (name, text) => {
  const tables = store.tableNames();
  await expect(load(name, text, 2)).rejects.toThrow('than the 2 edges that a tab has room for');
  expect(store.tableNames()).toEqual(tables);
  expect((await load(name, text, 3)).graph.count('edges')).toBe(3);
  expect((await load(name, text, 2, { limit: 2 })).graph.count('edges')).toBe(2);
});

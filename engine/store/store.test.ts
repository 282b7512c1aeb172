import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openEngine } from '@/test/engine';
import { readAmounts, readGroups, readNumbers } from './arrays';
import { RecentArrays } from './recent-arrays';
import { readAt, readColumn } from './rows';

const engine = await openEngine();
const { stored: graph } = await engine.run({ steps: ['ring n=5000'] });
const { store } = graph;

async function add(values, type?) {
  const [column] = await store.addColumns([{ name: 'c', title: 'c', origin: 'step', values, type }]);
  return column;
}

test.each(['number', 'integer'])('NaN is stored as a missing %s, in any chunk', async (type) => {
  const cells = Array.from({ length: 5000 }, (_, row) => (row % 7 === 3 && row > 2100 ? null : row));
  const values = Float64Array.from(cells, (cell) => cell ?? Number.NaN);
  const column = await add(values, type);
  expect(await readColumn(graph, column)).toEqual(cells);
  expect(await readAt(graph, [column], [...cells.keys()])).toEqual([cells]);
});

test('an array that is at hand reads as its table does', async () => {
  const patterns = fc.array(fc.oneof(fc.nat(9), fc.integer()), { minLength: 1, maxLength: 4 });
  const agrees = fc.asyncProperty(patterns, async (pattern) => {
    const column = await add(new Int32Array(5000).map((_, row) => pattern[row % pattern.length]));
    const read = () => Promise.all([readNumbers(graph, 'nodes', column), readGroups(graph, 'nodes', column)]);
    const atHand = await read();
    store.recent.forget(column.table);
    expect(atHand).toEqual(await read());
  });
  await fc.assert(agrees, { seed: 1, numRuns: 20 });
});

test('a step that scales its weights spoils them for no other', async () => {
  const column = await add(new Float64Array(5000).fill(2));
  for (let step = 0; step < 2; step++) {
    const weights = await readAmounts(graph, 'nodes', column);
    expect(weights[0]).toBe(2);
    weights.fill(1);
  }
  await store.drop(column.table);
  expect(store.recent.get(column)).toBeUndefined();
});

test('the least recently used array gives way, and one too large displaces none', () => {
  const recent = new RecentArrays(16);
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((field) => ({ table: 't', field }));
  recent.keep(a, Float64Array.of(1));
  recent.keep(b, Float64Array.of(2));
  recent.get(a);
  recent.keep(c, Float64Array.of(3));
  recent.keep(d, new Float64Array(3));
  expect([a, b, c, d].map((place) => recent.get(place)?.[0])).toEqual([1, undefined, 3, undefined]);
});

test('texts come back as they went in, even with a leading U+FEFF', async () => {
  const texts = ['\uFEFFa', 'a', '', null, '\uFEFFtoo long to be stored in line', '\uFEFF'];
  expect(await readColumn(graph, await add(texts))).toEqual(texts);
});

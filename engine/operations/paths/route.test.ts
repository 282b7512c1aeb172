import { afterAll, expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { storeGraph } from '@/engine/store/graph';
import { Store } from '@/engine/store/store';
import { openDatabase } from '@/node/database';
import { findRoute } from './route';

const database = await openDatabase(1);
afterAll(() => database.close());

test('each question gets its own answer, whatever was asked before', async () => {
  const graph = await storeGraph(new Store(database), {
    edges: {
      nodeCount: 3,
      directed: true,
      sources: Int32Array.of(0, 0, 1, 1),
      targets: Int32Array.of(2, 1, 2, 2),
    },
    ids: ['a', 'b', 'c'],
    columns: { edges: [{ name: 'km', title: 'km', origin: 'file', values: Float64Array.of(9, 1, 5, 2) }] },
  });
  const ask = (query) => findRoute(graph, inlinePool.compute(unwatched), query);
  expect(await ask({ source: 'a', target: 'c' })).toMatchObject({ length: 1, nodes: [0, 2], edges: [0] });
  expect(await ask({ source: 0, target: 2, length: 'km' })).toMatchObject({ length: 3, edges: [1, 3] });
  expect(await ask({ source: 2, target: 0, length: 'km' })).toBeUndefined();
  expect(await ask({ source: 2, target: 0, length: 'km', undirected: true })).toMatchObject({
    edges: [3, 1],
  });
  expect(await ask({ source: 1, target: 1 })).toMatchObject({ length: 0, nodes: [1], edges: [] });
});

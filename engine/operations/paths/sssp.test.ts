import { test } from 'vitest';
import { allDistances, pathGraphs } from '@/test/naive-paths';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

test.each(pathGraphs)('equals Floyd–Warshall: %s', async (_, graph) => {
  const { column } = await run(graph, 'sssp source=0 length=w', 'sssp source=0 as=hops');
  expectClose(column('sssp'), allDistances(graph, { weighted: true })[0]);
  expectClose(column('hops'), allDistances(graph)[0]);
});

import { expect, test } from 'vitest';
import { graphOf } from '@/test/graphs';
import { allDistances, pathGraphs } from '@/test/naive-paths';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each(pathGraphs)('equals Floyd–Warshall: %s', async (_, graph) => {
  const { column } = await run(graph, 'bfs source=0', 'bfs source=0 undirected=true as=either');
  expect(column('bfs')).toEqual(allDistances(graph)[0]);
  expect(column('either')).toEqual(allDistances({ ...graph, directed: false })[0]);
});

test('says how much it reached, and names a node that is not there', async () => {
  const graph = graphOf(3, [[0, 1]]);
  const { finding } = await run(graph, 'bfs source=0');
  expect(finding).toBe('0 reaches 1 of 2 other nodes, the farthest 1 hop away');
  await expect(run(graph, 'bfs source=nobody')).rejects.toThrow('No node has the id "nobody"');
});

import { expect, test } from 'vitest';
import { graphOf, plantedGraph, randomGraph, range, total } from '@/test/graphs';
import { allPairs, meanError, pathMeasureGraphs } from '@/test/naive-centrality';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

function naiveBetweenness(graph, weighted) {
  const { distance, paths } = allPairs(graph, weighted);
  const nodes = range(graph.nodeCount);
  const share = (a, via, b) =>
    a !== via && b !== via && paths[a][b] > 0 && distance[a][via] + distance[via][b] === distance[a][b]
      ? (paths[a][via] * paths[via][b]) / paths[a][b]
      : 0;
  return nodes.map(
    (via) => total(nodes.flatMap((a) => nodes.map((b) => share(a, via, b)))) / (graph.directed ? 1 : 2),
  );
}

test.each(pathMeasureGraphs)('equals a count over all pairs: %s', async (_, graph) => {
  const { column } = await run(graph, 'betweenness', 'betweenness length=w normalized=true as=share');
  const pairs = ((graph.nodeCount - 1) * (graph.nodeCount - 2)) / (graph.directed ? 1 : 2);
  expectClose(column('betweenness'), naiveBetweenness(graph, false));
  expectClose(
    column('share'),
    naiveBetweenness(graph, true).map((score) => score && score / pairs),
  );
});

test('a sample is scaled, and follows its seed', async () => {
  const graph = plantedGraph(1, { groups: 4, size: 50, inside: 0.2, between: 0.005 });
  const sample = (seed, name) => `betweenness samples=120 seed=${seed} as=${name}`;
  const { column } = await run(
    graph,
    'betweenness',
    sample(1, 'first'),
    sample(1, 'again'),
    sample(2, 'other'),
  );
  expect(meanError(column('first'), column('betweenness'))).toBeLessThan(0.25);
  expect(column('again')).toEqual(column('first'));
  expect(column('other')).not.toEqual(column('first'));
});

test.each([1100, 2500])('survives more shortest paths than a number can hold: %i layers', async (layers) => {
  // Layers of two nodes, each joined to both of the next: 2^layers paths from end to end.
  const pairs = range(2 * layers - 2).flatMap((node) =>
    [2, 3].map((step) => [node, node - (node % 2) + step]),
  );
  const { column } = await run(graphOf(2 * layers, pairs, { directed: true }), 'betweenness');
  const layerOf = range(2 * layers).map((node) => Math.floor(node / 2));
  const expected = layerOf.map((layer) => 2 * layer * (layers - 1 - layer));
  expect(meanError(column('betweenness'), expected)).toBeLessThan(1e-10);
});

test.each([false, true])(
  'hops on a large sparse graph equal lengths of one, directed: %s',
  async (directed) => {
    const graph = randomGraph(1, { nodeCount: 6000, edgeCount: 12_000, directed });
    const level = { ...graph, edges: graph.edges.map((edge) => ({ ...edge, w: 1 })) };
    const { column } = await run(
      level,
      'betweenness samples=20',
      'betweenness samples=20 length=w as=measured',
    );
    expect(meanError(column('betweenness'), column('measured'))).toBeLessThan(1e-12);
  },
);

test('refuses a length of zero by name, except on a loop', async () => {
  const graph = graphOf(3, [
    [0, 0, 0],
    [0, 1, 1],
    [1, 2, 0],
  ]);
  await expect(run(graph, 'betweenness length=w')).rejects.toThrow('"w" is 0 on the edge from "1" to "2"');
});

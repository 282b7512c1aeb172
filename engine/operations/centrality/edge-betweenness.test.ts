import { expect, test } from 'vitest';
import { graphOf, range, total } from '@/test/graphs';
import { allPairs, pathMeasureGraphs, wholeLength } from '@/test/naive-centrality';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

function naiveEdgeBetweenness(graph, weighted) {
  const { direct, distance, paths } = allPairs(graph, weighted);
  const nodes = range(graph.nodeCount);
  const isShortest = (edge) => wholeLength(edge, weighted) === direct[edge.source][edge.target];
  const key = ({ source, target }) => String(graph.directed ? [source, target] : [source, target].sort());
  return graph.edges.map((edge) => {
    if (!isShortest(edge)) return 0;
    const { source, target } = edge;
    const share = (a, b) =>
      paths[a][b] > 0 && distance[a][source] + direct[source][target] + distance[target][b] === distance[a][b]
        ? (paths[a][source] * paths[target][b]) / paths[a][b]
        : 0;
    const twins = graph.edges.filter((other) => key(other) === key(edge) && isShortest(other));
    return total(nodes.flatMap((a) => nodes.map((b) => share(a, b)))) / twins.length;
  });
}

test.each(pathMeasureGraphs)('equals a count over all pairs: %s', async (_, graph) => {
  const { edges } = await run(
    graph,
    'edge_betweenness',
    'edge_betweenness length=w normalized=true as=share',
  );
  const pairs = (graph.nodeCount * (graph.nodeCount - 1)) / (graph.directed ? 1 : 2);
  expectClose(
    edges.map((edge) => edge.edge_betweenness),
    naiveEdgeBetweenness(graph, false),
  );
  expectClose(
    edges.map((edge) => edge.share),
    naiveEdgeBetweenness(graph, true).map((score) => score && score / pairs),
  );
});

test('any sample of a ring scales up to the exact total', async () => {
  const ring = graphOf(
    9,
    range(9).map((node) => [node, (node + 1) % 9]),
  );
  const { edges } = await run(ring, 'edge_betweenness samples=2');
  expect(total(edges.map((edge) => edge.edge_betweenness))).toBeCloseTo(90, 9);
});

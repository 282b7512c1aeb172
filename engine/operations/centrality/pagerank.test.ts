import { expect, test } from 'vitest';
import { graphOf, randomGraph, range, total, variedGraphs, weightMatrix } from '@/test/graphs';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

const normalize = (values) => values.map((value) => value / total(values));

function naivePagerank(graph, { damping = 0.85, weighted, rounds = 300, teleport, start } = {}) {
  const uniform = range(graph.nodeCount).map(() => 1);
  const restart = normalize(teleport ?? uniform);
  const moves = weightMatrix(graph, { weighted }).map((row) => (total(row) > 0 ? normalize(row) : restart));
  let ranks = normalize(start ?? uniform);
  for (const _ of range(rounds)) {
    ranks = restart.map(
      (share, to) =>
        (1 - damping) * share + damping * total(ranks.map((rank, from) => rank * moves[from][to])),
    );
  }
  return ranks;
}

test.each(variedGraphs)('equals a dense random walk: %s', async (_, graph) => {
  const { column } = await run(
    graph,
    'pagerank',
    'pagerank weight=w damping=0.6 personalize=boost as=personal',
    'pagerank iterations=3 initial=boost as=early',
  );
  expectClose(column('pagerank'), naivePagerank(graph));
  expectClose(
    column('personal'),
    naivePagerank(graph, { damping: 0.6, weighted: true, teleport: graph.boosts }),
  );
  expectClose(column('early'), naivePagerank(graph, { rounds: 3, start: graph.boosts }), 14);
});

test('a node whose edges all weigh nothing is a sink', async () => {
  const graph = graphOf(
    3,
    [
      [0, 1, 0],
      [1, 2, 1],
    ],
    { directed: true },
  );
  const { column } = await run(graph, 'pagerank weight=w');
  expectClose(column('pagerank'), naivePagerank(graph, { weighted: true }));
});

test('warns when the ranks swing for ever', async () => {
  const { warnings } = await run(
    graphOf(3, [
      [0, 1],
      [1, 2],
    ]),
    'pagerank damping=1',
  );
  expect(warnings).toEqual([expect.stringContaining('did not converge')]);
});

test('names the leaders, unless all are level', async () => {
  expect(
    (
      await run(
        graphOf(4, [
          [2, 0],
          [2, 1],
          [2, 3],
        ]),
        'pagerank',
      )
    ).finding,
  ).toBe('Highest: nodes 2, 0, 1');
  expect((await run(null, 'ring n=4', 'pagerank')).finding).toBe('Every node scores 0.25');
});

// So sparse that it has long paths, trees and lone nodes, on which plain rounds are slowest.
const sparse = randomGraph(1, { nodeCount: 6000, edgeCount: 6000 });
const reversed = sparse.edges.map((edge) => ({ ...edge, source: edge.target, target: edge.source }));
const withReversed = (from) => ({
  ...sparse,
  directed: true,
  edges: [...sparse.edges, ...reversed.slice(from)],
});

test.each([
  ['undirected', sparse, 'weight=w', 55],
  ['every edge both ways', withReversed(0), 'damping=0.85', 55],
  ['most edges both ways', withReversed(1000), 'damping=0.85', 150],
])(
  'a large graph gets the ranks of plain rounds, in far fewer if it is symmetric: %s',
  async (_, graph, options, most) => {
    const plain = await run(graph, `pagerank iterations=200 ${options}`);
    const { column, summary } = await run(graph, `pagerank ${options}`);
    const expected = plain.column('pagerank');
    expect(total(column('pagerank').map((rank, node) => Math.abs(rank - expected[node])))).toBeLessThan(1e-9);
    expect(summary.iterations).toBeLessThan(most);
  },
);

import { expect, test } from 'vitest';
import { graphOf, range, total, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each(variedGraphs)('keeps its balance and reports true figures: %s', async (_, graph) => {
  const { edges, summary } = await run(graph, 'edge_partition parts=4');
  const sizes = range(4).map((part) => edges.filter((edge) => edge.edge_partition === part).length);
  expect(total(sizes)).toBe(edges.length);
  expect(sizes.filter((size) => size > 0)).toHaveLength(Math.min(4, edges.length));
  expect(Math.max(...sizes)).toBeLessThanOrEqual(Math.ceil((1.03 * edges.length) / 4));

  const nodes = new Set(edges.flatMap((edge) => [edge.source, edge.target]));
  const copies = new Set(
    edges.flatMap((edge) => [edge.source, edge.target].map((node) => `${node} ${edge.edge_partition}`)),
  );
  expect(summary).toEqual({
    replication_factor: expect.closeTo(copies.size / (nodes.size || 1), 9),
    imbalance: expect.closeTo(edges.length ? (4 * Math.max(...sizes)) / edges.length - 1 : 0, 9),
  });
});

test('copies no node when each component fits a part', async () => {
  const threePaths = graphOf(
    33,
    range(30).map((node) => [node, node + 3]),
  );
  const { summary } = await run(threePaths, 'edge_partition parts=3');
  expect(summary).toEqual({ replication_factor: 1, imbalance: 0 });
});

test('leaves no part empty, though fewer would hold the edges', async () => {
  const star = graphOf(
    6,
    range(5).map((leaf) => [5, leaf]),
  );
  const { edges } = await run(star, 'edge_partition parts=4');
  expect(new Set(edges.map((edge) => edge.edge_partition)).size).toBe(4);
});

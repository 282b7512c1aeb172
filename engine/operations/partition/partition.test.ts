import { expect, test } from 'vitest';
import { neighborLists, plantedGraph, range, total, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each(variedGraphs)('ldg keeps its balance and reports true figures: %s', async (_, graph) => {
  const { column, summary } = await run(graph, 'partition method=ldg parts=4 imbalance=0.1 weight=w');
  const part = column('partition');
  const sizes = range(4).map((number) => part.filter((value) => value === number).length);
  expect(total(sizes)).toBe(graph.nodeCount);
  expect(sizes.filter((size) => size > 0)).toHaveLength(Math.min(4, graph.nodeCount));
  expect(Math.max(...sizes)).toBeLessThanOrEqual(Math.ceil((1.1 * graph.nodeCount) / 4));

  const cut = graph.edges.filter((edge) => part[edge.source] !== part[edge.target]);
  const otherParts = (near, node) => new Set([node, ...near].map((other) => part[other])).size - 1;
  expect(summary).toEqual({
    parts: 4,
    edge_cut: expect.closeTo(total(cut.map((edge) => edge.w)), 9),
    imbalance: expect.closeTo(graph.nodeCount ? (4 * Math.max(...sizes)) / graph.nodeCount - 1 : 0, 9),
    communication_volume: total(neighborLists(graph).map(otherParts)),
  });
});

test('ldg cuts far fewer edges than chance would', async () => {
  const graph = plantedGraph(1, { groups: 4, size: 50, inside: 0.5, between: 0.005 });
  const { summary } = await run(graph, 'partition method=ldg parts=4');
  expect(summary.edge_cut / graph.edges.length).toBeLessThan(0.75 / 2);
});

import { expect, test } from 'vitest';
import { neighborLists, plantedGraph, range, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();

function cliqueNumber(graph) {
  const near = neighborLists(graph).map((list) => new Set(list));
  const largest = (nodes) =>
    Math.max(0, ...nodes.map((v, at) => 1 + largest(nodes.slice(at + 1).filter((u) => near[v].has(u)))));
  return largest(range(graph.nodeCount));
}

// Dense enough that candidates fill more than one word, and that the greedy start falls short.
const denseGraphs = range(6).map((seed) => [
  `dense, seed ${seed}`,
  plantedGraph(seed, { groups: 1 + (seed % 2), size: seed % 2 ? 45 : 90, inside: 0.55, between: 0.4 }),
]);

test.each([...variedGraphs, ...denseGraphs])('marks a clique that no other beats: %s', async (_, graph) => {
  const { column, edges, summary } = await run(graph, 'max_clique');
  const isMember = column('max_clique');
  const members = range(graph.nodeCount).filter((node) => isMember[node]);
  expect(summary.size).toBe(cliqueNumber(graph));
  expect(members).toHaveLength(summary.size);
  const near = neighborLists(graph);
  for (const a of members) expect(members.filter((b) => !near[a].includes(b))).toEqual([a]);
  expect(edges.map((edge) => edge.clique_edge)).toEqual(
    graph.edges.map(({ source, target }) => source !== target && isMember[source] && isMember[target]),
  );
});

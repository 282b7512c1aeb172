import { expect, test } from 'vitest';
import { neighborLists, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each(variedGraphs)('equals counts over the edge list: %s', async (_, graph) => {
  const { nodeCount, directed, edges } = graph;
  const ends = edges.map(({ source, target }) => [source, target]);
  const pairs = new Set(ends.map((pair) => String(directed ? pair : pair.toSorted())));
  const arcs = neighborLists(graph, { successorsOnly: true }).flat().length;
  const { summary, column } = await run(graph, 'wcc', 'summary');
  expect(summary).toEqual({
    nodes: nodeCount,
    edges: edges.length,
    self_loops: ends.filter(([a, b]) => a === b).length,
    parallel_edges: edges.length - pairs.size,
    isolated: nodeCount - new Set(ends.flat()).size,
    components: new Set(column('wcc')).size,
    density: arcs && arcs / (nodeCount * (nodeCount - 1)),
  });
});

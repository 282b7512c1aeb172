import { expect, test } from 'vitest';
import { graphOf, neighborLists, range, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();

function naiveComponents(graph, successorsOnly) {
  const near = neighborLists(graph, { successorsOnly });
  const reach = near.map((_, start) => {
    const seen = new Set([start]);
    for (const node of seen) for (const other of near[node]) seen.add(other);
    return seen;
  });
  const nodes = range(graph.nodeCount);
  const groups = nodes
    .map((a) => nodes.filter((b) => reach[a].has(b) && reach[b].has(a)))
    .filter((group, node) => group[0] === node)
    .sort((a, b) => b.length - a.length);
  return nodes.map((node) => groups.findIndex((group) => group.includes(node)));
}

test.each(variedGraphs)('components are the classes of mutual reach: %s', async (_, graph) => {
  const { column, summary } = await run(graph, 'wcc', 'scc');
  expect(column('wcc')).toEqual(naiveComponents(graph, false));
  expect(column('scc')).toEqual(naiveComponents(graph, true));
  expect(summary.count).toBe(new Set(column('scc')).size);
});

test('a cycle far deeper than the call stack is one strong component', async () => {
  const pairs = range(30_000).map((node) => [node, (node + 1) % 30_000]);
  const { finding } = await run(graphOf(30_000, pairs, { directed: true }), 'scc');
  expect(finding).toBe('1 strong component');
});

import { expect, test } from 'vitest';
import { graphOf, neighborLists, range, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each(variedGraphs)('joins the ends of similar edges, and no others: %s', async (_, graph) => {
  const near = neighborLists(graph);
  const shared = (a, b) => near[a].filter((node) => near[b].includes(node)).length;
  for (const epsilon of [0, 0.25, 0.5]) {
    let labels = range(graph.nodeCount);
    for (const { source: a, target: b } of graph.edges) {
      if (shared(a, b) < epsilon * Math.sqrt(near[a].length * near[b].length)) continue;
      const ends = [labels[a], labels[b]];
      labels = labels.map((label) => (ends.includes(label) ? Math.min(...ends) : label));
    }
    const { column, summary } = await run(graph, `pscan epsilon=${epsilon}`);
    expect(column('pscan').map((group, _node, groups) => groups.indexOf(group))).toEqual(labels);
    expect(summary.count).toBe(new Set(labels).size);
  }
});

test('keeps an edge exactly at the threshold, and warns when it keeps none', async () => {
  const triangle = graphOf(3, [
    [0, 1],
    [1, 2],
    [2, 0],
  ]);
  expect((await run(triangle, 'pscan epsilon=0.5')).summary.count).toBe(1);
  expect((await run(triangle, 'pscan epsilon=0.51')).warnings).toEqual([expect.stringContaining('epsilon')]);
});

import { expect, test } from 'vitest';
import { graphOf, neighborLists, range, total, variedGraphs } from '@/test/graphs';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

const mean = (values) => total(values) / (values.length || 1);
const shared = (one, other) => one.filter((node) => other.includes(node)).length;

test.each(variedGraphs)('triangles equal a count over pairs of neighbours: %s', async (_, graph) => {
  const near = neighborLists(graph);
  const counts = near.map((list) => total(list.map((other) => shared(list, near[other]))) / 2);
  const wedges = total(near.map(({ length }) => (length * (length - 1)) / 2));
  const { column, summary } = await run(graph, 'triangles');
  expect(column('triangles')).toEqual(counts);
  expectClose([summary.total, summary.transitivity], [total(counts) / 3, total(counts) / (wedges || 1)]);
});

test.each(variedGraphs)('means over neighbours equal those of sets: %s', async (_, graph) => {
  for (const way of ['both', 'out']) {
    const near = neighborLists(graph, { successorsOnly: way === 'out' });
    const overlap = (one, other) => shared(one, other) / new Set([...one, ...other]).size;
    const { column } = await run(
      graph,
      `neighborhood_connectivity neighbors=${way}`,
      `embeddedness neighbors=${way}`,
    );
    expectClose(
      column('neighborhood_connectivity'),
      near.map((list) => mean(list.map((u) => near[u].length))),
    );
    expectClose(
      column('embeddedness'),
      near.map((list) => mean(list.map((u) => overlap(list, near[u])))),
    );
  }
});

test.each([
  ['a star with a loop and a repeat', 1, graphOf(6, [...range(6).map((leaf) => [0, leaf]), [1, 0]])],
  [
    'a path',
    1 / 6,
    graphOf(
      5,
      range(4).map((node) => [node, node + 1]),
      { directed: true },
    ),
  ],
  [
    'a ring',
    0,
    graphOf(
      5,
      range(5).map((node) => [node, (node + 1) % 5]),
    ),
  ],
  ['two nodes', 0, graphOf(2, [[0, 1]])],
])('the centralisation of %s is %d', async (_, value, graph) => {
  expect((await run(graph, 'freeman_centrality')).summary.value).toBeCloseTo(value, 12);
});

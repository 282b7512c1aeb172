import { expect, test } from 'vitest';
import { graphOf, range, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();
const directedGraphs = variedGraphs.filter(([, graph]) => graph.directed);

test.each(directedGraphs)('always takes the first node that is ready: %s', async (_, graph) => {
  const height = (node) => (node * 7) % 31;
  const edges = graph.edges.filter(({ source, target }) => height(source) < height(target));
  const order = [];
  const isReady = (node) =>
    !order.includes(node) && edges.every(({ source, target }) => target !== node || order.includes(source));
  while (order.length < graph.nodeCount) order.push(range(graph.nodeCount).find(isReady));
  const { column } = await run({ ...graph, edges }, 'topological_order');
  expect(column('topological_order')).toEqual(range(graph.nodeCount).map((node) => order.indexOf(node)));
});

test.each(directedGraphs.filter(([, graph]) => graph.edges.length > 2 * graph.nodeCount))(
  'names a real cycle: %s',
  async (_, graph) => {
    const { message } = await run(graph, 'topological_order').catch((error) => error);
    const cycle = message
      .match(/cycle of .*: (.*)\.$/)[1]
      .split(' → ')
      .map(Number);
    expect(cycle.at(-1)).toBe(cycle[0]);
    const arcs = graph.edges.map(({ source, target }) => `${source} ${target}`);
    for (const step of range(cycle.length - 1)) expect(arcs).toContain(`${cycle[step]} ${cycle[step + 1]}`);
  },
);

test('a loop is a cycle, and an undirected graph has no order', async () => {
  const pairs = [
    [1, 0],
    [1, 1],
  ];
  await expect(run(graphOf(2, pairs, { directed: true }), 'topological_order')).rejects.toThrow(
    '1 edge: 1 → 1.',
  );
  await expect(run(graphOf(2, pairs), 'topological_order')).rejects.toThrow('needs a directed graph');
});

import { expect, test } from 'vitest';
import { graphOf, total, variedGraphs, weightMatrix } from '@/test/graphs';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

test.each(variedGraphs)('equals the sums of the weight matrix: %s', async (_, graph) => {
  for (const weighted of [false, true]) {
    const matrix = weightMatrix(graph, { weighted });
    const out = matrix.map(total);
    const into = matrix.map((_, node) => total(matrix.map((row) => row[node])));
    const { column } = await run(graph, weighted ? 'degree weight=w' : 'degree');
    expectClose(column('degree'), graph.directed ? out.map((value, node) => value + into[node]) : out);
    if (graph.directed) expectClose([...column('in_degree'), ...column('out_degree')], [...into, ...out]);
  }
});

test('ignoring direction leaves one column', async () => {
  const { nodes } = await run(graphOf(2, [[0, 1]], { directed: true }), 'degree undirected=true');
  expect(nodes[0]).toEqual({ id: '0', kind: 'a', boost: 1, degree: 1 });
});

test.each([
  [-2, 'Column "w" has a negative value, -2, on the edge from "1" to "2".'],
  [Number.NaN, 'Column "w" has a missing value on the edge from "1" to "2".'],
])('a weight of %d is an error that names the edge', async (w, message) => {
  const graph = graphOf(3, [
    [0, 1],
    [1, 2, w],
  ]);
  await expect(run(graph, 'degree weight=w')).rejects.toThrow(message);
});

import { expect, test } from 'vitest';
import { graphOf, randomGraph, range, total } from '@/test/graphs';
import { allDistances, lengthMatrix, pathGraphs } from '@/test/naive-paths';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

const ascending = (values) => values.sort((a, b) => a - b);
const lengthOf = (matrix, nodes) => total(nodes.slice(1).map((node, step) => matrix[nodes[step]][node]));

/** The length of every loopless path. */
function everyLength(matrix, path, target, isUsable = () => true) {
  const last = path.at(-1);
  if (last === target) return [lengthOf(matrix, path)];
  return range(matrix.length)
    .filter((next) => matrix[last][next] < Infinity && !path.includes(next) && isUsable(next))
    .flatMap((next) => everyLength(matrix, [...path, next], target, isUsable));
}

function expectRoutes(table, matrix, stops, lengths) {
  expectClose(
    table.map((row) => row.length),
    lengths,
  );
  expectClose(
    table.map((row) => lengthOf(matrix, row.nodes)),
    lengths,
  );
  expect(new Set(table.map((row) => row.nodes.join())).size).toBe(table.length);
  for (const { nodes } of table) expect([nodes[0], nodes.at(-1)]).toEqual(stops);
}

const smallGraphs = range(12).map((seed) => {
  const graph = randomGraph(seed, { nodeCount: 9, edgeCount: seed % 2 ? 32 : 20, directed: seed % 2 === 1 });
  if (seed % 3 === 0) for (const edge of graph.edges) edge.w = edge.w < 0.55 ? 0 : edge.w;
  return [seed, graph];
});

test.each(smallGraphs)('lists the best of all loopless paths: seed %i', async (_, graph) => {
  for (const [options, weighted] of [
    ['', false],
    ['length=w', true],
  ]) {
    const matrix = lengthMatrix(graph, { weighted });
    for (const k of [7, 500]) {
      const { table } = await run(graph, `shortest_path source=0 target=1 k=${k} ${options}`);
      expectRoutes(table, matrix, ['0', '1'], ascending(everyLength(matrix, [0], 1)).slice(0, k));
    }
  }
});

test.each(smallGraphs)('joins legs through a landmark, on usable nodes only: seed %i', async (_, graph) => {
  const matrix = lengthMatrix(graph, { weighted: true });
  const legs = (from, to) => everyLength(matrix, [from], to, (node) => graph.kinds[node] !== 'c');
  const lengths = legs(0, 4).flatMap((first) => legs(4, 1).map((second) => first + second));
  const { table } = await run(
    graph,
    `shortest_path source=0 target=1 via=4 k=9 length=w where="kind <> 'c'"`,
  );
  expectRoutes(table, matrix, ['0', '1'], ascending(lengths).slice(0, 9));
});

test.each(pathGraphs)('marks the nodes and edges of the best path: %s', async (_, graph) => {
  const target = graph.nodeCount - 1;
  const { table, nodes, edges } = await run(graph, `shortest_path source=0 target=${target} length=w`);
  const distance = allDistances(graph, { weighted: true })[0][target];
  expectClose(
    table.map((row) => row.length),
    distance === null ? [] : [distance],
  );
  const marked = nodes.filter((node) => node.shortest_path).sort((a, b) => a.path_position - b.path_position);
  expect(marked.map((node) => node.id)).toEqual(table[0]?.nodes ?? []);
  expect(total(edges.filter((edge) => edge.path_edge).map((edge) => edge.w))).toBeCloseTo(distance ?? 0, 9);
});

test('names the route, or says why there is none', async () => {
  const graph = graphOf(3, [
    [0, 1],
    [1, 2],
  ]);
  expect((await run(graph, 'shortest_path source=0 target=1 via=2')).finding).toBe('3 hops: 0 → 1 → 2 → 1');
  const { table, finding, warnings } = await run(
    graph,
    `shortest_path source=0 target=2 where="kind <> 'c'"`,
  );
  expect([table, finding]).toEqual([[], 'No path from 0 to 2']);
  expect(warnings).toEqual([expect.stringContaining('"2" does not meet')]);
});

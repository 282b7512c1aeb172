import { expect, test } from 'vitest';
import { graphOf, neighborLists, range, total, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();

function around(graph, sources, radius) {
  const lists = neighborLists(graph);
  let reached = sources;
  for (let hop = 0; hop < radius; hop++)
    reached = [...new Set([...reached, ...reached.flatMap((node) => lists[node])])];
  return reached.toSorted((a, b) => a - b);
}

function expectInduced(result, graph, nodes) {
  expect(result.nodes.map(({ id, boost }) => [+id, boost])).toEqual(
    nodes.map((node) => [node, graph.boosts[node]]),
  );
  expect(result.edges.map(({ source, target, w }) => ({ source: +source, target: +target, w }))).toEqual(
    graph.edges.filter(({ source, target }) => nodes.includes(source) && nodes.includes(target)),
  );
}

/** The edges between different names, bundled in order of first appearance. */
function bundles({ edges, directed }, nameOf) {
  const found = new Map();
  for (const edge of edges) {
    const ends = [nameOf(edge.source), nameOf(edge.target)];
    const key = (directed ? ends : ends.toSorted()).join();
    if (ends[0] === ends[1]) continue;
    if (!found.has(key)) found.set(key, { ends, ws: [] });
    found.get(key).ws.push(edge.w);
  }
  return [...found.values()];
}

test.each(variedGraphs)('largest_component and ego are induced subgraphs: %s', async (_, graph) => {
  const components = range(graph.nodeCount).map((node) => around(graph, [node], graph.nodeCount));
  const largest = components.reduce((best, nodes) => (nodes.length > best.length ? nodes : best), []);
  expectInduced(await run(graph, 'largest_component'), graph, largest);
  if (graph.nodeCount < 2) return;
  expectInduced(await run(graph, 'ego source=1,0,1 radius=2'), graph, around(graph, [0, 1], 2));
});

test.each(variedGraphs)('simplify and coarsen merge edges: %s', async (_, graph) => {
  expect((await run(graph, 'simplify weight=w')).edges).toEqual(
    bundles(graph, String).map(({ ends: [source, target], ws }) => ({
      source,
      target,
      w: ws[0],
      weight: total(ws),
    })),
  );
  const coarse = await run(graph, 'coarsen by=kind');
  expect(coarse.nodes.map(({ id, kind, size }) => [id, kind, size])).toEqual(
    [...new Set(graph.kinds)].map((kind) => [
      kind,
      kind,
      graph.kinds.filter((other) => other === kind).length,
    ]),
  );
  expect(coarse.edges.map(({ source, target, weight }) => [source, target, weight])).toEqual(
    bundles(graph, (node) => graph.kinds[node]).map(({ ends, ws }) => [...ends, ws.length]),
  );
});

test.each(variedGraphs)('project counts shared neighbours: %s', async (_, graph) => {
  const lists = neighborLists(graph);
  const kept = range(graph.nodeCount).filter((node) => graph.kinds[node] === 'a');
  const shared = (a, b) => lists[a].filter((node) => !kept.includes(node) && lists[b].includes(node)).length;
  const pairs = kept.flatMap((a) => kept.filter((b) => a < b && shared(a, b) > 0).map((b) => [a, b]));
  const result = await run(graph, 'project side=kind keep=a');
  expect(result.column('id')).toEqual(kept.map(String));
  expect(result.edges).toEqual(
    pairs.map(([a, b]) => ({ source: `${a}`, target: `${b}`, weight: shared(a, b) })),
  );
});

const both = graphOf(
  3,
  [
    [0, 1, 2],
    [1, 0, 3],
    [1, 2, 4],
  ],
  { directed: true },
);

test('simplify can merge opposite edges, and sums a weight column in place', async () => {
  const result = await run(
    both,
    'compute on=edges as=weight expression=w',
    'simplify weight=weight undirected=true',
  );
  expect([result.directed, result.edges.map((edge) => edge.weight)]).toEqual([false, [5, 4]]);
});

test('coarsen names groups after numbers, missing values and labels', async () => {
  const byNumber = await run(both, 'compute as=g expression="nullif(boost, 2)"', 'coarsen by=g');
  expect(byNumber.column('id')).toEqual(['1', '(none)', '3']);
  const path = graphOf(
    3,
    [
      [0, 1],
      [1, 2],
    ],
    { directed: true },
  );
  expect((await run(path, 'coarsen')).nodes).toEqual([
    { id: '0', kind: null, boost: null, size: 2 },
    { id: '2', kind: 'c', boost: 3, size: 1 },
  ]);
});

test('mistakes are named', async () => {
  await expect(run(both, 'ego source=0,9')).rejects.toThrow('No node has the id "9"');
  await expect(run(both, 'project side=kind keep=z')).rejects.toThrow('Its values include "a", "b", "c"');
  const hub = ['star n=20000', `compute as=hub expression="id = '0'"`, 'project side=hub keep=false'];
  await expect(run(null, ...hub)).rejects.toThrow('which is the limit');
});

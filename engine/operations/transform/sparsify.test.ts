import { expect, test } from 'vitest';
import { graphOf, neighborLists, plantedGraph, randomGraph, range, total, variedGraphs } from '@/test/graphs';
import { naiveResistances } from '@/test/naive-laplacian';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

const METHODS = ['uniform', 'degree', 'spectral', 'disparity', 'simmelian'];

/** Gives each edge its own weight, by which it can be recognised afterwards. */
const distinct = (graph) => ({
  ...graph,
  edges: graph.edges.map((edge, i) => ({ ...edge, w: edge.w + i / 1e4 })),
});

test.each(METHODS)('%s keeps every node, no edge at 0, and follows the seed', async (method) => {
  const thin = (options) =>
    run(null, 'watts_strogatz n=40 k=6 beta=0', `sparsify method=${method} ${options}`);
  const none = await thin('p=0');
  expect([none.nodes.length, none.edges.length]).toEqual([40, 0]);
  const { edges } = await thin('p=0.5');
  expect((await thin('p=0.5')).edges).toEqual(edges);
  expect((await thin('p=0.5 seed=2')).edges).not.toEqual(edges);
  expect((await run(null, `sparsify method=${method}`)).edges).toEqual([]);
});

test.each([
  ['uniform', 0.4],
  ['spectral', 0.4],
  ['degree', (0.4 * Math.log(20)) / Math.log(20 + 40)],
])('%s keeps the expected share', async (method, share) => {
  const { edges } = await run(null, 'watts_strogatz n=400 k=40 beta=0', `sparsify p=0.4 method=${method}`);
  expect(Math.abs(edges.length / 8000 - share)).toBeLessThan(0.02);
});

test('spectral chances follow weight × resistance, and add up to p · m', async () => {
  const graph = distinct(randomGraph(3, { nodeCount: 40, edgeCount: 120 }));
  const resistances = naiveResistances(graph);
  const importance = new Map(graph.edges.map(({ w }, edge) => [w, w * resistances[edge]]));
  const { edges } = await run(graph, 'sparsify method=spectral p=0.7 weight=w');
  const chances = edges.map((edge) => edge.w / edge.spectral_weight);
  const scale = Math.max(...edges.map(({ w }, edge) => chances[edge] / importance.get(w)));
  const chanceOf = ({ w }) => Math.min(1, scale * importance.get(w));
  expectClose(chances, edges.map(chanceOf));
  expect(total(graph.edges.map(chanceOf))).toBeCloseTo(84, 9);
});

test.each(variedGraphs)('disparity keeps the smallest p-values: %s', async (_, plain) => {
  const graph = distinct(plain);
  function pValue(edge, end) {
    const ends = graph.directed ? [end] : ['source', 'target'];
    const around = ends.flatMap((name) => graph.edges.filter((other) => other[name] === edge[end]));
    return (1 - edge.w / total(around.map(({ w }) => w))) ** (around.length - 1);
  }
  const values = new Map(
    graph.edges.map((edge) => [edge.w, Math.min(pValue(edge, 'source'), pValue(edge, 'target'))]),
  );
  const best = [...values.values()].sort((a, b) => a - b).slice(0, Math.round(0.3 * values.size));
  const { edges, summary } = await run(graph, 'sparsify method=disparity p=0.3 weight=w');
  expectClose(
    edges.map(({ w }) => values.get(w)).sort((a, b) => a - b),
    best,
  );
  expect(summary.alpha).toBeCloseTo(best.at(-1) ?? 0, 9);
});

test('simmelian keeps the edges whose ends share most of their closest neighbours', async () => {
  const graph = distinct(plantedGraph(2, { groups: 2, size: 20, inside: 0.7, between: 0.2 }));
  const weightOf = (a, b) =>
    graph.edges.find(({ source, target }) => source === Math.max(a, b) && target === Math.min(a, b)).w;
  const closest = neighborLists(graph).map((near, a) =>
    near.sort((b, c) => weightOf(a, c) - weightOf(a, b)).slice(0, 10),
  );
  const overlap = ({ source, target }) =>
    closest[source].filter((node) => closest[target].includes(node)).length;
  const ranked = graph.edges.toSorted((a, b) => overlap(b) - overlap(a) || b.w - a.w);
  const best = ranked.slice(0, Math.round(ranked.length / 4));
  const { edges } = await run(graph, 'sparsify method=simmelian p=0.25 weight=w');
  expect(new Set(edges.map(({ w }) => w))).toEqual(new Set(best.map(({ w }) => w)));
});

test('without weights, simmelian drops a loop and the bridge between two cliques', async () => {
  const clique = (first) => range(4).flatMap((a) => range(a).map((b) => [first + a, first + b]));
  const graph = graphOf(8, [[0, 0, 2], [0, 4, 2], ...clique(0), ...clique(4)]);
  const { edges } = await run(graph, 'sparsify method=simmelian p=0.86');
  expect(edges.map(({ w }) => w)).toEqual(range(12).map(() => 1));
});

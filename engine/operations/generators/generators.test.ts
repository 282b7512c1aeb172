import { expect, test } from 'vitest';
import { pairCount, withPair } from '@/engine/algorithms/generators/pairs';
import { range } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();
const make = (step) => run(null, step);
const links = ({ edges }) => edges.map(({ source, target }) => `${source}>${target}`);
const pairs = ({ edges, directed }) =>
  edges.map(({ source, target }) => (directed ? [source, target] : [source, target].sort()).join());
const isInside = ({ nodes }, { source, target }) => nodes[source].part === nodes[target].part;

test.each([
  ['star n=4', 4, ['0>1', '0>2', '0>3']],
  ['grid rows=2 columns=3', 6, ['0>1', '0>3', '1>2', '1>4', '2>5', '3>4', '4>5']],
  ['clique n=3 directed=true', 3, ['0>1', '1>0', '0>2', '2>0', '1>2', '2>1']],
  ['k_partite parts=2 min_size=2 max_size=2', 4, ['0>2', '0>3', '1>2', '1>3']],
  ['empty n=3', 3, []],
])('%s has exactly its edges', async (step, nodeCount, expected) => {
  const graph = await make(step);
  expect([graph.nodes.length, links(graph)]).toEqual([nodeCount, expected]);
});

test.each([
  ['star n=0', 0],
  ['grid rows=0 columns=5', 0],
  ['clique n=1', 0],
  ['clique n=12', 66],
  ['erdos_renyi n=0', 0],
  ['erdos_renyi n=30', 60],
  ['erdos_renyi n=30 p=0', 0],
  ['erdos_renyi n=30 m=434', 434],
  ['erdos_renyi n=12 m=132 directed=true', 132],
  ['barabasi_albert n=1 m=1', 0],
  ['barabasi_albert n=60 m=4', 224],
  ['barabasi_albert n=12 m=10', 20],
  ['rmat scale=0', 0],
  ['k_partite parts=0 min_size=1 max_size=1', 0],
  ['k_partite parts=3 min_size=4 max_size=4 directed=true', 96],
  ['cliques count=0 min_size=1 max_size=1', 0],
  ['cliques count=4 min_size=5 max_size=5 connect=1 density=0', 40],
  ['cliques count=3 min_size=4 max_size=4 missing=1 connect=1 density=1 directed=true', 96],
])('%s is simple, with %i edges', async (step, count) => {
  const graph = await make(step);
  expect([graph.edges.length, new Set(pairs(graph)).size]).toEqual([count, count]);
  expect(graph.edges.filter(({ source, target }) => source === target)).toEqual([]);
});

test.each([
  'erdos_renyi n=40 p=0.2',
  'erdos_renyi n=40 m=50',
  'barabasi_albert n=40 m=2',
  'rmat scale=5',
  'cliques count=5 min_size=2 max_size=9',
])('%s follows its seed', async (step) => {
  const first = links(await make(step));
  expect(links(await make(step))).toEqual(first);
  expect(links(await make(`${step} seed=2`))).not.toEqual(first);
});

test.each(['p=0.25', 'm=4975'])('a random graph with %s favours no nodes and no direction', async (size) => {
  const { edges } = await make(`erdos_renyi n=200 ${size}`);
  // Each bound is more than four standard deviations wide.
  expect(Math.abs(edges.length - 4975)).toBeLessThan(260);
  const amongFirstHalf = edges.filter(({ source, target }) => source < 100 && target < 100);
  expect(Math.abs(amongFirstHalf.length - 1237)).toBeLessThan(130);
  const arcs = (await make(`erdos_renyi n=200 ${size} directed=true`)).edges;
  expect(arcs.filter(({ source, target }) => +source < +target).length / arcs.length).toBeCloseTo(0.5, 1);
});

test('pairs are numbered exactly up to the largest graph', () => {
  const n = 50_000_000;
  const found = [];
  for (const pair of [pairCount(n - 1, false) - 1, pairCount(n - 1, false), pairCount(n, false) - 1]) {
    withPair(pair, false, (...ends) => found.push(ends));
  }
  expect(found).toEqual([
    [n - 3, n - 2],
    [0, n - 1],
    [n - 2, n - 1],
  ]);
});

test('preferential attachment leaves 2 ÷ (m + 2) of the nodes at degree m', async () => {
  const degrees = (await run(null, 'barabasi_albert n=8000 m=2', 'degree')).column('degree');
  expect(Math.abs(degrees.filter((degree) => degree === 2).length / 8000 - 0.5)).toBeLessThan(0.02);
});

test('cliques are numbered by size, and lose and gain edges at the stated rates', async () => {
  const graph = await make('cliques count=150 min_size=2 max_size=8 missing=0.3 connect=0.5 density=0.02');
  const sizes = range(150).map((part) => graph.column('part').filter((other) => other === part).length);
  expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  expect([sizes[0], sizes[149]]).toEqual([8, 2]);
  const pairsInside = sizes.reduce((sum, size) => sum + (size * (size - 1)) / 2, 0);
  const inside = graph.edges.filter((edge) => isInside(graph, edge)).length;
  expect(inside / pairsInside).toBeCloseTo(0.7, 1);
  const between = (graph.edges.length - inside) / (pairCount(graph.nodes.length, false) - pairsInside);
  expect(between / (0.5 * 0.02)).toBeCloseTo(1, 1);
});

test.each([
  ['erdos_renyi n=10 m=46', 'room for 45 edges'],
  ['erdos_renyi n=10 m=4 p=0.5', 'not both'],
  ['barabasi_albert n=5 m=5', 'm must be below n'],
  ['clique n=1000000', 'the limit is 200,000,000'],
  ['grid rows=1 columns=60000000', 'the limit is 50,000,000'],
  ['k_partite parts=2 min_size=5 max_size=4', 'min_size'],
])('refuses %s', async (step, message) => {
  await expect(make(step)).rejects.toThrow(message);
});

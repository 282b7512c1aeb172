import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { graphOf, neighborLists, plantedGraph, randomGraph, range, total, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();

const loadsOf = (part, count, weights = part.map(() => 1)) =>
  range(count).map((number) => total(weights.filter((_, node) => part[node] === number)));

/** The sets of nodes that share a value, whatever the values are. */
const setsOf = (values) =>
  [...new Set(values)].map((value) => range(values.length).filter((node) => values[node] === value));

const path = (count) =>
  graphOf(
    count,
    range(count - 1).map((node) => [node, node + 1]),
  );

function grid(side, acrossRows = 1) {
  const nodes = range(side * side);
  const along = nodes.filter((node) => node % side > 0).map((node) => [node - 1, node]);
  const across = nodes.slice(side).map((node) => [node - side, node, acrossRows]);
  return graphOf(nodes.length, [...along, ...across]);
}

describe.each(['multilevel', 'ldg', 'fennel'])('%s', (method) => {
  test.each(variedGraphs)('keeps its balance and reports true figures: %s', async (_, graph) => {
    const step = `partition method=${method} parts=4 imbalance=0.1 weight=w compare=none`;
    const { column, summary, edges } = await run(graph, step);
    const part = column('partition');
    const sizes = loadsOf(part, 4);
    expect(total(sizes)).toBe(graph.nodeCount);
    expect(sizes.filter((size) => size > 0)).toHaveLength(Math.min(4, graph.nodeCount));
    expect(Math.max(...sizes)).toBeLessThanOrEqual(Math.ceil((1.1 * graph.nodeCount) / 4));

    const isCut = (edge) => part[edge.source] !== part[edge.target];
    const otherParts = (near, node) => new Set([node, ...near].map((other) => part[other])).size - 1;
    expect(edges.map((edge) => edge.cut)).toEqual(graph.edges.map(isCut));
    expect(summary).toEqual({
      parts: 4,
      edge_cut: expect.closeTo(total(graph.edges.filter(isCut).map((edge) => edge.w)), 9),
      imbalance: expect.closeTo(graph.nodeCount ? (4 * Math.max(...sizes)) / graph.nodeCount - 1 : 0, 9),
      communication_volume: total(neighborLists(graph).map(otherParts)),
    });
  });

  test('cuts far fewer edges than chance would', async () => {
    const graph = plantedGraph(1, { groups: 4, size: 50, inside: 0.5, between: 0.005 });
    const { summary } = await run(graph, `partition method=${method} parts=4`);
    expect(summary.edge_cut / graph.edges.length).toBeLessThan(0.75 / 2);
  });
});

describe('multilevel', () => {
  // METIS's median cut over five seeds: k-way, ufactor 30.
  test.each([
    [2, 52],
    [4, 107],
    [9, 223],
    [64, 732],
  ])('cuts a grid in %i about as well as METIS', async (parts, metis) => {
    const { summary } = await run(grid(48), `partition parts=${parts}`);
    expect(summary.edge_cut).toBeLessThanOrEqual(1.05 * metis);
  });

  test('cuts the light edges', async () => {
    const { summary } = await run(grid(40, 0.01), 'partition parts=4 weight=w');
    expect(summary.edge_cut).toBeCloseTo(3 * 40 * 0.01, 9);
  });

  const star = graphOf(
    1500,
    range(1499).map((leaf) => [0, leaf + 1]),
  );
  const scattered = randomGraph(1, { nodeCount: 1500, edgeCount: 700 });
  describe.each(Object.entries({ grid: grid(40), star, scattered }))('on a %s graph', (_, graph) => {
    test.each([3, 25, 900])('fills %i parts with no imbalance', async (parts) => {
      const { column } = await run(graph, `partition parts=${parts} imbalance=0 compare=none`);
      const sizes = loadsOf(column('partition'), parts);
      expect(Math.max(...sizes)).toBe(Math.ceil(graph.nodeCount / parts));
      expect(Math.min(...sizes)).toBeGreaterThan(0);
    });
  });

  test('balances node weights', async () => {
    const graph = { ...grid(40), boosts: range(1600).map((node) => (node < 400 ? 7.5 : node % 2)) };
    const { column, summary, warnings } = await run(graph, 'partition parts=5 node_weight=boost');
    const excess = Math.max(...loadsOf(column('partition'), 5, graph.boosts)) / (total(graph.boosts) / 5) - 1;
    expect(excess).toBeLessThanOrEqual(0.03);
    expect(summary.imbalance).toBeCloseTo(excess, 9);
    expect(warnings).toEqual([]);
  });

  test('says when node weights cannot be balanced', async () => {
    const step = 'partition parts=2 node_weight=boost';
    const { warnings } = await run({ ...path(4), boosts: [100, 1, 1, 1] }, step);
    expect(warnings).toEqual([expect.stringMatching(/within the imbalance/)]);
    await expect(run({ ...path(3), boosts: [0, 0, 0] }, step)).rejects.toThrow(/node_weight/);
  });
});

const setsFrom = async (graph, options) =>
  setsOf((await run(graph, `partition ${options}`)).column('partition'));

test('hash follows the MD5 of the id', async () => {
  const hashOf = (node) => createHash('md5').update(String(node)).digest().readUInt32BE() % 5;
  expect(await setsFrom(path(60), 'method=hash parts=5')).toEqual(setsOf(range(60).map(hashOf)));
});

test('range cuts the ids, in numeric order, into runs', async () => {
  const runs = setsOf(range(12).map((node) => node >> 2));
  expect(await setsFrom(path(12), 'method=range parts=3')).toEqual(runs);
});

test('propagation stops a round before too few labels are left, then merges the smallest', async () => {
  // After three rounds the labels are 3 4 5 5 5 5; a fourth would leave two.
  expect(await setsFrom(path(6), 'method=propagation parts=2')).toEqual([
    [0, 1],
    [2, 3, 4, 5],
  ]);
});

test.each(['pscan', 'dynamic_pscan'])('%s cuts the edges that are in no triangle', async (method) => {
  const triangle = (first) => range(3).map((i) => [first + i, first + ((i + 1) % 3)]);
  const graph = graphOf(9, [...[0, 3, 6].flatMap(triangle), [2, 3], [5, 6]]);
  expect(await setsFrom(graph, `method=${method} parts=3`)).toEqual([
    [0, 1, 2],
    [3, 4, 5],
    [6, 7, 8],
  ]);
});

test('community merges the smallest groups of a column, which it must be given', async () => {
  const graph = { ...path(7), kinds: [...'abbcccd'] };
  expect(await setsFrom(graph, 'method=community by=kind parts=2')).toEqual([
    [0, 1, 2, 6],
    [3, 4, 5],
  ]);
  await expect(run(graph, 'partition method=community parts=2')).rejects.toThrow(/\(by\)/);
});

test('the table gives each method the figures of its own run', async () => {
  const graph = randomGraph(2, { nodeCount: 60, edgeCount: 200 });
  const { table } = await run(graph, 'partition parts=3 by=kind compare=all');
  expect(table).toHaveLength(9);
  for (const { method, ...figures } of table) {
    const alone = await run(graph, `partition parts=3 by=kind method=${method} compare=none`);
    expect(alone.summary).toEqual({ parts: 3, ...figures });
  }
  const quick = await run(graph, 'partition parts=3 method=hash');
  expect(quick.table.map((row) => row.method)).toEqual(['hash', 'ldg', 'fennel', 'range']);
});

test.each(variedGraphs)('every method copes: %s', async (_, graph) => {
  const { table } = await run(graph, 'partition parts=3 by=kind compare=all');
  for (const row of table) {
    expect(row.edge_cut).toBeLessThanOrEqual(graph.edges.length);
    expect(row.imbalance).toBeLessThanOrEqual(2);
  }
});

test('says why a small graph passes the imbalance that was asked for', async () => {
  const cliques = range(39).flatMap((node) => range(node % 11).map((back) => [node - back - 1, node]));
  const warningsAt = async (imbalance) =>
    (await run(graphOf(39, cliques), `partition parts=4 imbalance=${imbalance}`)).warnings.join();
  expect(await warningsAt(0.03)).toMatch(/has 11 nodes, 12.8% over.*within 10\./);
  expect(await warningsAt(0)).toMatch(/has 10 nodes.*No split has a smaller one/);
  expect(await warningsAt(0.2)).toBe('');
});

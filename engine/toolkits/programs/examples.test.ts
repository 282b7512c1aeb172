import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphOf, range } from '@/test/graphs';
import { expectClose, openOperations } from '@/test/operations';

const runSteps = await openOperations();

// A small sandbox starts sooner.
const run = (graph, ...steps) =>
  runSteps(graph, ...steps.map((step) => step.replace(/^program/, '$& memory_limit=16')));

/** Multigraphs with loops, sinks, edges of no length and several components. */
const graphs = fc.integer({ min: 1, max: 24 }).chain((nodeCount) => {
  const node = fc.nat(nodeCount - 1);
  const tenths = fc.nat(9).map((count) => count / 10);
  const edges = fc.array(fc.tuple(node, node, tenths), { maxLength: 3 * nodeCount, size: 'max' });
  return fc.tuple(edges, fc.boolean()).map(([pairs, directed]) => graphOf(nodeCount, pairs, { directed }));
});

const forSomeGraphs = (check) => fc.assert(fc.asyncProperty(graphs, check), { seed: 8, numRuns: 8 });

test.each([
  ['pagerank', 'pagerank', ''],
  ['sssp', 'sssp', 'source=0 length=w'],
  ['sssp_gas', 'sssp', 'source=0 length=w'],
  ['bfs', 'bfs', 'source=0'],
  ['label_propagation', 'label_propagation', ''],
])('the %s example equals the %s operation', (example, op, parameters) =>
  forSomeGraphs(async (graph) => {
    const { column } = await run(graph, `${op} ${parameters}`, `program example=${example} ${parameters}`);
    expectClose(column('program'), column(op), 8);
  }),
);

test('the wcc example finds the same components as the operation', () =>
  forSomeGraphs(async (graph) => {
    const { column } = await run(graph, 'wcc', 'program example=wcc');
    const components = column('wcc');
    expect(column('program')).toEqual(components.map((component) => components.indexOf(component)));
  }));

test('the coloring example gives each vertex the first colour that its neighbours leave', () =>
  forSomeGraphs(async (graph) => {
    const colors = (await run(graph, 'program example=coloring')).column('program');
    const around = colors.map(() => new Set());
    for (const { source, target } of graph.edges.filter((edge) => edge.source !== edge.target)) {
      around[source].add(colors[target]);
      around[target].add(colors[source]);
    }
    for (const [node, color] of colors.entries()) {
      expect(Number.isInteger(color) && !around[node].has(color)).toBe(true);
      expect(range(color).every((lower) => around[node].has(lower))).toBe(true);
    }
  }));

test('a long path takes a superstep a hop, and the limit warns', async () => {
  const pairs = range(499).map((node) => [node, node + 1]);
  const path = graphOf(500, pairs, { directed: true });
  expect((await run(path, 'program example=bfs source=0')).column('program')).toEqual(range(500));

  const { column, summary, warnings } = await run(path, 'program example=bfs source=0 supersteps=3');
  expect(column('program').slice(0, 4)).toEqual([0, 1, 2, null]);
  expect(summary).toMatchObject({ supersteps: 3, ending: 'limit' });
  expect(warnings).toEqual([expect.stringContaining('still running after 3 supersteps')]);
});

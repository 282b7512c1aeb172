import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { neighborLists, range, variedGraphs, weightMatrix } from '@/test/graphs';
import { buildArcs } from './arc-sort';
import { alongArcs } from './csr';
import { Topology } from './topology';

const compute = inlinePool.compute(unwatched);

function topologyOf({ nodeCount, directed, edges }) {
  const sources = Int32Array.from(edges, (edge) => edge.source);
  return new Topology({
    nodeCount,
    directed,
    sources,
    targets: Int32Array.from(edges, (edge) => edge.target),
  });
}

const rowsOf = ({ offsets }, values) =>
  range(offsets.length - 1).map((v) => [...values.slice(offsets[v], offsets[v + 1])]);

test.each(variedGraphs)('neighbours are distinct and sorted: %s', async (_, graph) => {
  const topology = topologyOf(graph);
  const [both, out] = [await topology.neighbors(compute, 'both'), await topology.neighbors(compute, 'out')];
  expect(rowsOf(both, both.targets)).toEqual(neighborLists(graph));
  expect(rowsOf(out, out.targets)).toEqual(neighborLists(graph, { successorsOnly: true }));
});

test.each(variedGraphs)('in-arcs carry the weights of their edges: %s', async (_, graph) => {
  const tenths = { ...graph, edges: graph.edges.map((edge) => ({ ...edge, w: Math.round(10 * edge.w) })) };
  const weights = Float64Array.from(tenths.edges, (edge) => edge.w);
  const arcs = await topologyOf(graph).arcs(compute, 'in', weights);
  const matrix = range(graph.nodeCount).map(() => new Array(graph.nodeCount).fill(0));
  for (const node of range(graph.nodeCount)) {
    for (let arc = arcs.offsets[node]; arc < arcs.offsets[node + 1]; arc++) {
      matrix[arcs.targets[arc]][node] += arcs.weights[arc];
    }
  }
  expect(matrix).toEqual(weightMatrix(tenths, { weighted: true }));
});

test.each(variedGraphs)(
  'arcs keep the order of their edges on any number of threads: %s',
  async (_, graph) => {
    const { edges } = topologyOf(graph);
    const values = Float64Array.from(graph.edges, (edge) => edge.w);
    for (const direction of ['out', 'in', 'both']) {
      const arcs = buildArcs(edges, direction);
      const expected = { ...arcs, weights: alongArcs(edges, direction, arcs, values) };
      for (const threads of [1, 2, 3, 8]) {
        expect(
          await new Topology({ ...edges, directed: true }).arcs({ ...compute, threads }, direction),
        ).toEqual(arcs);
        expect(
          await new Topology({ ...edges, directed: true }).arcs({ ...compute, threads }, direction, values),
        ).toEqual(expected);
      }
    }
  },
);

test.each(variedGraphs)('unsorted neighbours are distinct: %s', async (_, graph) => {
  const rows = await topologyOf(graph).unsortedNeighbors(compute);
  expect(rowsOf(rows, rows.targets).map((row) => row.sort((a, b) => a - b))).toEqual(neighborLists(graph));
});

test('weights are read again only for another key or direction', async () => {
  const topology = topologyOf({ nodeCount: 2, directed: true, edges: [{ source: 0, target: 1 }] });
  let reads = 0;
  const read = async () => Float64Array.of(++reads);
  const weightOf = async (way, key) => (await topology.weightedArcs(compute, way, key, read)).weights[0];
  const [one, other] = [{}, {}];
  expect([await weightOf('out', one), await weightOf('out', one)]).toEqual([1, 1]);
  expect([await weightOf('in', one), await weightOf('in', other)]).toEqual([2, 3]);
});

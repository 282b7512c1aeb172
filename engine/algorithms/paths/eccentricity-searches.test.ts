import { expect, test } from 'vitest';
import { buildArcs } from '@/engine/graph/arc-sort';
import { alone } from '@/engine/parallel/kernel';
import { range } from '@/test/graphs';
import { allEccentricities, stretchedGraphs } from '@/test/naive-paths';
import { searchFromEach } from './eccentricity-searches';

test.each(stretchedGraphs)('needs no bounds to equal Floyd–Warshall: %s', (_, graph) => {
  const { nodeCount, directed } = graph;
  const ends = (end) => Int32Array.from(graph.edges, (edge) => edge[end]);
  const edges = { nodeCount, directed, sources: ends('source'), targets: ends('target') };
  const [forward, backward] = ['out', 'in'].map((way) => buildArcs(edges, directed ? way : 'both'));
  const values = new Float64Array(nodeCount).fill(Infinity);
  searchFromEach({ forward, backward, open: Int32Array.from(range(nodeCount)), values }, alone());
  expect([...values]).toEqual(allEccentricities(graph));
});

import { expect, test } from 'vitest';
import { judge, TARGETS } from './targets';

function figure(graph: string, kernel: string, warm: number, igraph?: number) {
  const weft = { node: { warm, first: 2 * warm, kernels: warm - 1, overhead: 1 } };
  return { graph, kernel, nodes: 10, edges: 10, weft, peers: { igraph }, leftOut: {}, disagreements: {} };
}

const figures = [
  figure('rmat-100k', 'bfs', 10, 320),
  figure('rmat-1m', 'bfs', 200, 100),
  figure('rmat-100k', 'core', 10),
  figure('rmat-1m', 'core', 90),
  figure('mesh', 'core', 9000),
];

const verdict = (title: string, phase: 'first' | 'warm' = 'warm') =>
  judge(TARGETS.filter((target) => target.title === title)[0], figures, phase);

test('a mean is geometric, over the cases that both sides ran', () => {
  expect(verdict('Against igraph')).toMatchObject({ value: expect.closeTo(4), isMet: true, count: 2 });
  expect(verdict('Against igraph', 'first')).toMatchObject({ value: expect.closeTo(2), isMet: false });
  expect(verdict('Against NetworKit')).toBeUndefined();
});

test('a worst case is found at either kind of bound', () => {
  const missed = { isMet: false, worst: figures[1], count: 2 };
  expect(verdict('Against igraph, worst')).toMatchObject({ ...missed, value: 0.5 });
  expect(verdict('Time for ten times the edges, worst')).toMatchObject({ ...missed, value: 20 });
});

import { expect, test } from 'vitest';
import { buildArcs } from '@/engine/graph/arc-sort';
import { distinctTranspose } from '@/engine/graph/csr';
import { alone } from '@/engine/parallel/kernel';
import { randomGraph, range } from '@/test/graphs';
import { minimumDegree } from './minimum-degree';

function patternOf(nodeCount, pairs) {
  const [sources, targets] = [0, 1].map((end) => Int32Array.from(pairs, (pair) => pair[end]));
  const arcs = buildArcs({ nodeCount, directed: false, sources, targets }, 'both');
  return minimumDegree(distinctTranspose(arcs), alone());
}

test('a tree gains no entries', () => {
  const pairs = range(999).map((node) => [node + 1, node >> 2]);
  expect(patternOf(1000, pairs).targets.length).toBe(999);
});

test('a grid gains far fewer entries than its band holds', () => {
  const across = range(10_000)
    .filter((node) => node % 100 > 0)
    .map((node) => [node - 1, node]);
  const down = range(9900).map((node) => [node, node + 100]);
  expect(patternOf(10_000, [...across, ...down]).targets.length).toBeLessThan(100 ** 3 / 3);
});

test('a large random graph is given up', () => {
  const { edges } = randomGraph(1, { nodeCount: 8000, edgeCount: 80_000 });
  expect(
    patternOf(
      8000,
      edges.map(({ source, target }) => [source, target]),
    ),
  ).toBeUndefined();
});

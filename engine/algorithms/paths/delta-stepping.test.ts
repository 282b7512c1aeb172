import { expect, test } from 'vitest';
import { rmat } from '@/engine/algorithms/generators/rmat';
import { Random } from '@/engine/core/random';
import { buildArcs } from '@/engine/graph/arc-sort';
import { alone } from '@/engine/parallel/kernel';
import { deltaStepping } from './delta-stepping';
import { Dijkstra } from './dijkstra';
import { distancesFrom } from './search';

const LENGTHS = {
  whole: (random) => 1 + random.below(100),
  'mostly zero': (random) => (random.below(4) === 0 ? random.below(1000) / 7 : 0),
  'of every magnitude': (random) => 10 ** (random.below(600) - 300),
  'too small to divide by': (random) => random.below(200) * Number.MIN_VALUE,
};

test.each(Object.keys(LENGTHS))("gives Dijkstra's distances to the bit when lengths are %s", (kind) => {
  for (const direction of ['out', 'both']) {
    const arcs = buildArcs(rmat({ scale: 10, edgeFactor: 6, directed: true, seed: 1 }, alone()), direction);
    const random = new Random(1);
    const weights = Float64Array.from(arcs.targets, () => LENGTHS[kind](random));
    const source = arcs.targets[0];
    const expected = new Dijkstra(arcs, weights).run(source);
    const { distances, reached, farthest } = distancesFrom({ arcs: { ...arcs, weights }, source }, alone());
    expect(reached).toBeGreaterThan(100);
    expect(reached).toBe(expected.reached);
    expect(farthest).toBe(expected.distances[expected.order[reached - 1]]);
    expect([...distances]).toEqual([...expected.distances].map((far) => (far < Infinity ? far : Number.NaN)));
    if (kind === 'whole') expect(deltaStepping(arcs, weights, source, distances)).toBe(true);
  }
});

test('gives way to Dijkstra when one length dwarfs the rest', () => {
  const ends = { sources: Int32Array.of(0, 1, 2), targets: Int32Array.of(1, 2, 3) };
  const arcs = buildArcs({ nodeCount: 4, directed: true, ...ends }, 'out');
  const weights = Float64Array.of(1, 1e9, 1);
  expect(deltaStepping(arcs, weights, 0, new Float64Array(4))).toBe(false);
  const { distances } = distancesFrom({ arcs: { ...arcs, weights }, source: 0 }, alone());
  expect([...distances]).toEqual([0, 1, 1e9 + 1, 1e9 + 2]);
});

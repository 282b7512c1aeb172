import { expect, test } from 'vitest';
import { buildArcs } from '@/engine/graph/arc-sort';
import { isAsGood, qualityOf } from './quality';

/** The quality of a path drawn along a line, with any further nodes left unlinked. */
function along(places, linked = places.length) {
  const sources = Int32Array.from({ length: linked - 1 }, (_, node) => node);
  const edges = {
    nodeCount: places.length,
    directed: false,
    sources,
    targets: sources.map((node) => node + 1),
  };
  return qualityOf(buildArcs(edges, 'both'), {
    x: Float32Array.from(places),
    y: new Float32Array(places.length),
  });
}

test('an evenly drawn path is perfect at any scale, whatever lies unlinked beyond it', () => {
  for (const quality of [along([0, 1, 2, 3, 4, 5]), along([0, 70, 140, 210, 9000], 4)]) {
    expect(quality.stress).toBeCloseTo(0, 12);
    expect(quality.neighbourhood).toBe(1);
  }
});

test('a folded path has the quality worked out on paper', () => {
  // Each pair's distance over its hops.
  const ratios = [4, 2, 3, 2 / 2, 5 / 2, 1 / 3];
  const scale = ratios.reduce((a, b) => a + b) / ratios.reduce((a, b) => a + b * b, 0);
  const { stress, neighbourhood } = along([0, 4, 2, -1]);
  expect(stress).toBeCloseTo(ratios.reduce((total, ratio) => total + (scale * ratio - 1) ** 2, 0) / 6, 12);
  // Each end has the other among its two nearest.
  expect(neighbourhood).toBe(0.75);
});

test('piling nodes on one spot gains nothing', () => {
  const piled = along(new Array(50).fill(0));
  expect(piled.stress).toBe(1);
  expect(piled.neighbourhood).toBeLessThan(0.1);
});

test('as good means on both measures', () => {
  const goal = { stress: 0.2, neighbourhood: 0.5 };
  expect(isAsGood(goal, goal)).toBe(true);
  expect(isAsGood({ stress: 0.1, neighbourhood: 0.4 }, goal)).toBe(false);
  expect(isAsGood({ stress: 0.3, neighbourhood: 0.6 }, goal)).toBe(false);
});

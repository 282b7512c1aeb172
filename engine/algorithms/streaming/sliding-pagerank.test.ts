import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Cancelled } from '@/engine/core/errors';
import { alone } from '@/engine/parallel/kernel';
import { graphOf, randomGraph, range } from '@/test/graphs';
import { exactChances, largestGap, windowOf } from '@/test/naive-stream';
import { streamHistory } from './history';
import { VARIANTS } from './reverse-push';
import { SlidingPagerank } from './sliding-pagerank';

const streamOf = ({ nodeCount, directed, edges }) => ({
  nodeCount,
  directed,
  sources: Int32Array.from(edges, (edge) => edge.source),
  targets: Int32Array.from(edges, (edge) => edge.target),
});

const walk = { target: 0, damping: 0.85, epsilon: 1e-9, variant: 'optimized' };

// So few nodes give loops, parallel edges and sinks, and batches may be larger than the window.
const cases = fc.record({
  seed: fc.nat(),
  nodeCount: fc.integer({ min: 1, max: 12 }),
  directed: fc.boolean(),
  size: fc.nat(25),
  step: fc.integer({ min: 1, max: 8 }),
  damping: fc.constantFrom(0, 0.5, 0.85, 0.99),
  epsilon: fc.constantFrom(0.1, 1e-3, 1e-9, 1e-12),
});

test.each(Object.keys(VARIANTS))('%s is within ε of an exact solve after every batch', (variant) => {
  const property = fc.property(cases, ({ seed, nodeCount, directed, size, step, damping, epsilon }) => {
    const graph = randomGraph(seed, { nodeCount, directed, edgeCount: size + 15 * step });
    const target = seed % nodeCount;
    const ranks = new SlidingPagerank(streamOf(graph), size, { target, damping, epsilon, variant });
    for (const start of range(16).map((batch) => batch * step)) {
      ranks.slideTo(start);
      const exact = exactChances(windowOf(graph, start, start + size), target, damping);
      expect(largestGap(ranks.estimates, exact)).toBeLessThanOrEqual(epsilon + 1e-13);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('rounding does not build up over a long stream', () => {
  const graph = randomGraph(1, { nodeCount: 8, edgeCount: 50_020, directed: true });
  const ranks = new SlidingPagerank(streamOf(graph), 20, { ...walk, epsilon: 1e-12 });
  for (let start = 50; start <= 50_000; start += 50) ranks.slideTo(start);
  expect(largestGap(ranks.estimates, exactChances(windowOf(graph, 50_000), 0))).toBeLessThan(1e-12);
});

test('live residuals save pushes, and marks queue the same nodes as crossings', () => {
  const stream = streamOf(randomGraph(1, { nodeCount: 200, edgeCount: 1100, directed: true }));
  const pushes = (variant) => {
    const ranks = new SlidingPagerank(stream, 1000, { ...walk, variant });
    ranks.slideTo(100);
    return ranks.pushes;
  };
  expect(pushes('optimized')).toBeLessThan(pushes('fast_frontier'));
  expect(pushes('eager')).toBe(pushes('optimized'));
  expect(pushes('vanilla')).toBe(pushes('fast_frontier'));
});

test('edges that cannot reach the target cost no pushes', () => {
  const pairs = [
    [2, 3],
    [1, 0],
    [3, 2],
  ];
  const ranks = new SlidingPagerank(streamOf(graphOf(4, pairs, { directed: true })), 2, walk);
  ranks.slideTo(1);
  expect(ranks.pushes).toBe(2);
});

const history = {
  stream: streamOf(randomGraph(2, { nodeCount: 30, edgeCount: 100 })),
  schedule: { edgeCount: 100, size: 50, step: 5, batches: 10 },
  walk,
  frames: [0, 5, 10],
  mostLeaders: 8,
};

test('a history too large to keep is replayed to the same answer, with steady progress', () => {
  const reports = [];
  const team = alone((fraction) => reports.push(fraction));
  expect(streamHistory({ ...history, mostKept: 0 }, team)).toEqual(streamHistory(history, alone()));
  expect(reports).toEqual(reports.toSorted((a, b) => a - b));
  expect(reports.at(-1)).toBeGreaterThan(0.9);
});

test('even the first window can be cancelled', () => {
  const cancelling = alone(() => {
    throw new Cancelled();
  });
  expect(() => streamHistory({ ...history, frames: [0] }, cancelling)).toThrow(Cancelled);
});

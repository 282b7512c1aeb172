import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { buildArcs } from '@/engine/graph/arc-sort';
import { alone } from '@/engine/parallel/kernel';
import { weakComponents } from './components';

test.each([1, 2, 3, 4, 5])('sampling arcs finds the same components: seed %i', (seed) => {
  // Dense clumps of ten nodes, and a few bridges in the middle of the list, where sampling misses them.
  const random = new Random(seed);
  const sources = Int32Array.from({ length: 3000 }, () => random.below(400));
  const targets = sources.map((source, edge) =>
    Math.abs(edge - 1500) < 4 * seed ? random.below(400) : source - (source % 10) + random.below(10),
  );
  const edges = { nodeCount: 410, directed: false, sources, targets };
  const sampled = weakComponents({ ...edges, arcs: buildArcs(edges, 'both') }, alone());
  expect(sampled).toEqual(weakComponents(edges, alone()));
  expect(sampled.count).toBeLessThan(50);
});

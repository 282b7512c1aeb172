import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { buildArcs } from '@/engine/graph/arc-sort';
import { alone } from '@/engine/parallel/kernel';
import { range } from '@/test/graphs';
import { fennel, linearGreedy } from './streaming';

const [NODES, EDGES, PARTS, CAPACITY] = [120, 900, 4, 33];
const ALPHA = (EDGES * Math.sqrt(PARTS)) / NODES ** 1.5;

test.each([
  ['ldg', linearGreedy, (links, size) => links * (1 - size / CAPACITY)],
  ['fennel', fennel, (links, size) => links - 1.5 * ALPHA * size ** 0.5],
])('in %s each node joins the part that the paper scores highest', (_, kernel, score) => {
  const random = new Random(2);
  const sources = Int32Array.from(range(EDGES), () => random.below(NODES));
  const targets = sources.map((source) => (source + 1 + random.below(20)) % NODES);
  const graph = buildArcs({ nodeCount: NODES, directed: false, sources, targets }, 'both');
  const partOf = kernel({ graph, parts: PARTS, capacity: CAPACITY, seed: 1 }, alone());

  const members = range(PARTS).map(() => new Set());
  for (const node of new Random(1).permutation(NODES)) {
    const neighbors = graph.targets.subarray(graph.offsets[node], graph.offsets[node + 1]);
    const scoreOf = (part) => score(neighbors.filter((other) => part.has(other)).length, part.size);
    const open = members.filter((part) => part.size < CAPACITY);
    expect(scoreOf(members[partOf[node]])).toBeCloseTo(Math.max(...open.map(scoreOf)), 9);
    members[partOf[node]].add(node);
  }
});

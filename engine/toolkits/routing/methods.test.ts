import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { alone } from '@/engine/parallel/kernel';
import { range } from '@/test/graphs';
import { baseline, betterBaseline } from './baselines';
import { Clustering, NO_CLUSTER } from './clustering';
import { Cover } from './cover';
import { Gcpa } from './gcpa';
import { Greedy } from './greedy';
import { fastChoice, live } from './live';
import { verifyCover } from './measure';
import { place } from './placement';
import { growQueries, queryAt } from './workload';

function rowsOf(lists) {
  const offsets = [0];
  for (const list of lists) offsets.push(offsets.at(-1) + list.length);
  return { offsets: Int32Array.from(offsets), targets: Int32Array.from(lists.flat()) };
}

const placementOf = (machines, lists) => ({ machines, replicas: 2, holders: Int32Array.from(lists.flat()) });

const holdersOf = ({ holders, replicas }, node) => [...holders.slice(node * replicas, (node + 1) * replicas)];

function route(placement, router, nodes) {
  const cover = new Cover(placement);
  router(Int32Array.from(nodes), 0, nodes.length, cover);
  return cover.list();
}

/** Queries that overlap often: each is drawn from a window of 8 among 30 nodes. */
function overlapping(seed, count) {
  const random = new Random(seed);
  const placement = place({ nodeCount: 30, machines: 9, replicas: 1 + (seed % 3) }, random);
  const lists = range(count).map(() => {
    const start = random.below(23);
    return [...random.permutation(8).slice(0, 1 + random.below(7))].map((offset) => start + offset);
  });
  return { random, placement, lists };
}

test.each([1, 2, 3])(
  'greedy always takes a machine of greatest gain, then of greatest merit (%i)',
  (seed) => {
    const { random, placement, lists } = overlapping(seed, 100);
    const greedy = new Greedy(placement, 8);
    for (const [index, query] of lists.entries()) {
      const merits = index % 2 ? random.permutation(9) : undefined;
      let left = query;
      for (const taken of route(placement, (...args) => greedy.cover(...args, merits), query)) {
        const heldBy = (machine) => left.filter((node) => holdersOf(placement, node).includes(machine));
        const score = (machine) => 100 * heldBy(machine).length + (merits?.[machine] ?? 0);
        expect(left).not.toEqual([]);
        expect(score(taken)).toBe(Math.max(...range(9).map(score)));
        left = left.filter((node) => !heldBy(taken).includes(node));
      }
      expect(left).toEqual([]);
    }
  },
);

test('the baseline counts machines that add nothing, and the better one never takes them', () => {
  const placement = placementOf(5, [
    [0, 1],
    [2, 3],
  ]);
  const meanOf = (router) => range(3000).flatMap(() => route(placement, router, [0, 1])).length / 3000;
  // The second machine repeats the first one time in three.
  expect(meanOf(baseline(placement, new Random(1)))).toBeCloseTo(2 + 1 / 3, 1);
  expect(meanOf(betterBaseline(placement, new Random(1)))).toBe(2);
});

/** Clustering as it is defined, with everything counted afresh. */
function naiveClusters(lists, { theta1, theta2 }) {
  const clusters = [];
  const share = (queries, node) =>
    queries.filter((query) => lists[query].includes(node)).length / queries.length;
  const h = (p) => (p % 1 === 0 ? 0 : -p * Math.log2(p) - (1 - p) * Math.log2(1 - p));
  const cost = (queries) =>
    [...new Set(queries.flatMap((query) => lists[query]))].reduce(
      (sum, node) => sum + queries.length * h(share(queries, node)),
      0,
    );
  for (const [query, nodes] of lists.entries()) {
    const indexed = nodes.filter((node) => clusters.some(({ index }) => index.has(node)));
    const eligible = clusters.filter(({ queries, index }) => {
      const common = nodes.filter(
        (node) => share(queries, node) > 0 && share([...queries, query], node) >= 0.5,
      );
      const isCandidate = indexed.length >= theta1 * nodes.length && nodes.some((node) => index.has(node));
      return isCandidate && common.length >= theta2 * nodes.length;
    });
    const growths = eligible.map(({ queries }) => cost([...queries, query]) - cost(queries));
    const best = eligible[growths.findIndex((growth) => growth < Math.min(...growths) + 1e-9)];
    if (!best) clusters.push({ queries: [query], index: new Set(nodes) });
    best?.queries.push(query);
    for (const node of nodes) if (best && share(best.queries, node) > theta1) best.index.add(node);
  }
  return clusters.map(({ queries }) => queries);
}

function clusteringOf(lists, thresholds = { theta1: 0.5, theta2: 0.5 }) {
  const clustering = new Clustering(300, lists.length, thresholds);
  for (const [query, nodes] of lists.entries()) clustering.add(query, Int32Array.from(nodes));
  return clustering;
}

test.each([
  { theta1: 0.5, theta2: 0.5 },
  { theta1: 0.25, theta2: 0.75 },
  { theta1: 0.75, theta2: 0.25 },
])('clusters are those of the definition at %o', (thresholds) => {
  for (const seed of range(5)) {
    const { lists } = overlapping(seed, 80);
    const { clusters } = clusteringOf(lists, thresholds);
    expect(clusters.map(({ queries }) => queries)).toEqual(naiveClusters(lists, thresholds));
  }
});

test('a node that is in every cluster changes none of them', () => {
  const random = new Random(1);
  const lists = range(400).map(() => [0, 1 + random.below(150), 151 + random.below(149)]);
  const thresholds = { theta1: 0.5, theta2: 0.5 };
  const { clusters } = clusteringOf(lists, thresholds);
  expect(clusters.length).toBeGreaterThan(100);
  expect(clusters.map(({ queries }) => queries)).toEqual(naiveClusters(lists, thresholds));
});

function covered(placement, lists, breaksTies) {
  const greedy = new Greedy(placement, 8);
  const gcpa = new Gcpa({ placement, queries: rowsOf(lists), greedy }, breaksTies);
  gcpa.coverCluster(range(lists.length));
  const coverOf = (query) => gcpa.partsByQuery[query].flatMap(({ machines }) => machines);
  return { greedy, gcpa, coverOf };
}

// Both queries ask for node 0.
const SHARING = [
  [0, 1],
  [0, 2],
];

test.each([0, 1])(
  'BetterGreedy covers a shared node by machine %i, which also serves another part',
  (useful) => {
    const placement = placementOf(6, [
      [0, 1],
      [useful, 2],
      [3, 4],
    ]);
    const { coverOf } = covered(placement, SHARING, true);
    expect(coverOf(0)).toEqual([useful]);
    expect(coverOf(1)).toEqual([useful, expect.toBeOneOf([3, 4])]);
  },
);

test('a live query takes a part’s whole cover, and leaves only the rest to greedy', () => {
  const placement = { machines: 4, replicas: 1, holders: Int32Array.of(0, 1, 2, 1, 3) };
  const known = [[0, 1, 2]];
  const { gcpa, greedy } = covered(placement, known, false);
  const clustering = clusteringOf(known);
  const fast = live(fastChoice(clustering), gcpa, greedy);
  expect(route(placement, fast, [0, 3, 4]).sort()).toEqual([0, 1, 2, 3]);
  expect(route(placement, fast, [4, 0]).sort()).toEqual([0, 3]);
  expect(clustering.choose(Int32Array.of(4, 0))).toBe(0);
  expect(clustering.choose(Int32Array.of(0, 3, 4))).toBe(NO_CLUSTER);
});

test('a cover that misses a node is caught', () => {
  const placement = placementOf(4, [
    [0, 1],
    [2, 3],
  ]);
  expect(() => verifyCover(placement, Int32Array.of(0, 1), [1, 3])).not.toThrow();
  expect(() => verifyCover(placement, Int32Array.of(0, 1), [0, 1])).toThrow('misses node number 1');
});

test('copies are on distinct machines, and spread evenly', () => {
  const placement = place({ nodeCount: 3000, machines: 4, replicas: 3 }, new Random(1));
  expect(range(3000).every((node) => new Set(holdersOf(placement, node)).size === 3)).toBe(true);
  for (const machine of range(4)) {
    expect(placement.holders.filter((holder) => holder === machine).length / 3000).toBeCloseTo(0.75, 1);
  }
});

test('a query grows with the odds of a frontier that keeps duplicates', () => {
  // A triangle with a tail at node 0, and a pair that is too small to start in.
  const neighbors = rowsOf([[1, 2, 3], [0, 2], [0, 1], [0], [5], [4]]);
  const components = { of: Int32Array.of(0, 0, 0, 0, 1, 1), count: 2 };
  const growth = { neighbors, components, count: 20_000, shortest: 3, longest: 3 };
  const queries = growQueries(growth, new Random(1), alone());
  const sets = {};
  for (const query of range(20_000)) {
    const key = queryAt(queries, query).toSorted().join('');
    sets[key] = (sets[key] ?? 0) + 1;
  }
  expect(Object.keys(sets)).toHaveLength(3);
  // The triangle is reached with chance 4/9 from node 0, 5/6 from 1 and from 2, and never from 3.
  expect(Math.abs(sets['012'] / 20_000 - (4 / 9 + 5 / 3) / 4)).toBeLessThan(0.01);
});

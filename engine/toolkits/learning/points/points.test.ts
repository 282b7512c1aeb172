import { describe, expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { alone } from '@/engine/parallel/kernel';
import { graphOf, range, total } from '@/test/graphs';
import { expectClose, openOperations } from '@/test/operations';
import { buildTree } from './kd-tree';
import { cluster as findClusters } from './lloyd';
import { meanDistances, NearestSearch } from './nearest';

const run = await openOperations();

/** The first coordinate is `boost`, and the second is `kind`, as text. */
const nodesAt = (rows) => ({
  ...graphOf(rows.length, []),
  boosts: rows.map(([x]) => x),
  kinds: rows.map(([, y]) => (y === null ? null : String(y))),
});

const distance = (a, b) => Math.hypot(...a.map((value, axis) => value - b[axis]));

function bruteForce(rows, k) {
  return rows.map((row, self) => {
    const others = rows.filter((_, other) => other !== self).map((other) => distance(row, other));
    const nearest = others.sort((a, b) => a - b).slice(0, k);
    return total(nearest) / Math.max(1, nearest.length);
  });
}

function treeOf(rows) {
  const points = { count: rows.length, dimensions: rows[0].length, values: Float64Array.from(rows.flat()) };
  return buildTree(points, alone());
}

describe('knn_anomaly', () => {
  const random = new Random(1);
  const DRAWS = { spread: () => random.fraction() - 0.5, repeated: () => random.below(3), equal: () => 7 };
  const draw = (kind, count, dimensions) => range(count).map(() => range(dimensions).map(DRAWS[kind]));

  test.each(Object.keys(DRAWS))('equals brute force on %s points', (kind) => {
    for (const [count, dimensions, k] of [
      [1, 1, 1],
      [4, 2, 9],
      [150, 1, 3],
      [200, 3, 1],
      [120, 8, 25],
    ]) {
      const rows = draw(kind, count, dimensions);
      const means = meanDistances({ tree: treeOf(rows), k, means: new Float64Array(count) }, alone());
      expectClose([...means], bruteForce(rows, k), 12);
    }
  });

  test.each(Object.keys(DRAWS))('measures few of many %s points', (kind) => {
    const count = 10_000;
    const search = new NearestSearch(treeOf(draw(kind, count, 2)), 5);
    for (const place of range(count)) search.meanDistance(place);
    expect(search.measured / count).toBeLessThan(100);
  });

  test('leaves out a node with a missing value, and refuses one that is no number', async () => {
    const rows = draw('spread', 30, 2);
    const { column, warnings } = await run(
      nodesAt([[0, null], ...rows]),
      'knn_anomaly columns=boost,kind k=4',
    );
    expectClose(column('knn_anomaly'), [null, ...bruteForce(rows, 4)]);
    expect(warnings).toEqual(['Left out 1 node with a missing value.']);
    await expect(run(nodesAt([[0, 'tall']]), 'knn_anomaly columns=kind')).rejects.toThrow(
      '"tall", which is not a number, on node "0"',
    );
  });
});

describe('kmeans', () => {
  const random = new Random(2);
  // Nine clusters on a grid, each smaller than the one before.
  const planted = range(9).flatMap((cluster) => new Array(50 - 5 * cluster).fill(cluster));
  const rows = planted.map((cluster) =>
    [cluster % 3, Math.floor(cluster / 3)].map((at) => 4 * at + random.fraction()),
  );

  test.each([1, 2, 3])('recovers planted clusters, with seed %i', async (seed) => {
    const { column, table, summary } = await run(nodesAt(rows), `kmeans columns=boost,kind k=9 seed=${seed}`);
    expect(column('kmeans')).toEqual(planted);
    const centres = range(9).map((cluster) => {
      const members = rows.filter((_, node) => planted[node] === cluster);
      return [0, 1].map((axis) => total(members.map((row) => row[axis])) / members.length);
    });
    expectClose(
      table.flatMap((row) => [row.mean_boost, row.mean_kind]),
      centres.flat(),
    );
    const distances = rows.map((row, node) => distance(row, centres[planted[node]]));
    expectClose(column('centre_distance'), distances);
    expect(summary.inertia).toBeCloseTo(total(distances.map((one) => one ** 2)), 9);
  });

  test('starts so well that a single try nearly always finds them', () => {
    const points = { count: rows.length, dimensions: 2, values: Float64Array.from(rows.flat()) };
    const finds = range(40).filter((seed) => {
      const { of } = findClusters({ points, settings: { k: 9, tries: 1, iterations: 50, seed } }, alone());
      return new Set(planted.map((group, node) => `${group} ${of[node]}`)).size === 9;
    });
    expect(finds.length).toBeGreaterThan(34);
  });

  test('warns of a column that drowns another, unless they are standardised', async () => {
    const stretched = nodesAt(rows.map(([x, y]) => [1000 * x, y]));
    expect((await run(stretched, 'kmeans columns=boost,kind')).warnings[0]).toContain('drowns');
    const { column, warnings } = await run(stretched, 'kmeans columns=boost,kind k=9 standardize=true');
    expect([column('kmeans'), warnings]).toEqual([planted, []]);
  });

  test('makes no more clusters than there are distinct points', async () => {
    const { column, warnings } = await run(
      nodesAt([
        [5, 0],
        [1, 0],
        [1, 0],
      ]),
      'kmeans columns=boost k=3',
    );
    expect(column('kmeans')).toEqual([1, 0, 0]);
    expect(warnings[0]).toContain('too much alike');
  });
});

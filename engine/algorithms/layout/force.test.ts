import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { buildArcs } from '@/engine/graph/arc-sort';
import { alone } from '@/engine/parallel/kernel';
import { forceLayout } from './force';
import { FRAME } from './points';
import { radiiFor } from './radii';
import { Repulsion } from './repulsion';

const range = (count) => Array.from({ length: count }, (_, i) => i);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const cycle = (count, first = 0) => range(count).map((i) => [first + i, first + ((i + 1) % count)]);

function layOut(nodeCount, pairs, seed = 1) {
  const [sources, targets] = [0, 1].map((end) => Int32Array.from(pairs, (pair) => pair[end]));
  const edges = { nodeCount, directed: false, sources, targets };
  const { x, y } = forceLayout({ edges, graph: buildArcs(edges, 'both'), seed }, alone());
  return range(nodeCount).map((node) => [x[node], y[node]]);
}

/** Groups of 50 nodes, with a quarter of each node's edges going anywhere. */
function planted(groups) {
  const random = new Random(7);
  return range(50 * groups).flatMap((node) =>
    range(8).map((i) => [node, i < 2 ? random.below(50 * groups) : node - (node % 50) + random.below(50)]),
  );
}

function crossings(at, pairs) {
  const side = ([a, b], c) =>
    (at[b][0] - at[a][0]) * (at[c][1] - at[a][1]) - (at[b][1] - at[a][1]) * (at[c][0] - at[a][0]);
  const parts = (edge, other) => side(edge, other[0]) * side(edge, other[1]) < 0;
  return pairs.flatMap((a, i) => pairs.slice(0, i).filter((b) => parts(a, b) && parts(b, a))).length;
}

test('the seed alone decides the positions', () => {
  expect(layOut(150, planted(3))).toEqual(layOut(150, planted(3)));
  expect(layOut(150, planted(3), 2)).not.toEqual(layOut(150, planted(3)));
});

test('no function that hosts round differently is used', () => {
  const files = readdirSync(import.meta.dirname).filter((name) => !name.includes('.test.'));
  for (const name of files) {
    const source = readFileSync(`${import.meta.dirname}/${name}`, 'utf8');
    expect(source).not.toMatch(/Math\.(?!sqrt|min|max|abs|floor|ceil|clz32)\w+\(| \*\* /);
  }
});

test('planted communities end up apart, with no node on another', () => {
  const pairs = planted(6);
  const at = layOut(300, pairs);
  const centres = range(6).map((group) =>
    [0, 1].map((axis) => mean(at.slice(50 * group, 50 * group + 50).map((point) => point[axis]))),
  );
  const isHome = (point, node) =>
    centres.every((centre) => apart(point, centre) >= apart(point, centres[Math.floor(node / 50)]));
  expect(at.filter(isHome).length).toBeGreaterThan(290);

  const ends = pairs.flat();
  const radii = radiiFor(
    range(300).map((node) => ends.filter((end) => end === node).length),
    300,
  );
  const overlaps = range(300).flatMap((a) =>
    range(a).filter((b) => apart(at[a], at[b]) < radii[a] + radii[b] - 0.5),
  );
  expect(overlaps).toEqual([]);
});

test.each([1, 2, 3])('a ring and a mesh untangle with seed %i', (seed) => {
  expect(crossings(layOut(150, cycle(150), seed), cycle(150))).toBe(0);
  const mesh = range(300).flatMap((node) => [
    ...(node % 20 < 19 ? [[node, node + 1]] : []),
    ...(node < 280 ? [[node, node + 20]] : []),
  ]);
  expect(crossings(layOut(300, mesh, seed), mesh)).toBe(0);
});

test('components lie side by side, and isolated nodes do not dwarf them', () => {
  const at = layOut(1000, [...cycle(60), ...cycle(30, 60), ...cycle(10, 90)]);
  const boxes = [at.slice(0, 60), at.slice(60, 90), at.slice(90, 100)].map((points) =>
    [0, 1].map((axis) => [Math.min, Math.max].map((pick) => pick(...points.map((point) => point[axis])))),
  );
  const within = (box) =>
    at.filter((point) => box.every(([low, high], axis) => point[axis] >= low && point[axis] <= high));
  expect(boxes.map((box) => within(box).length)).toEqual([60, 30, 10]);
  expect(boxes[0][1][1] - boxes[0][1][0]).toBeGreaterThan(FRAME.height / 2);
});

test.each([
  ['no nodes', 0, []],
  ['one node with a loop', 1, [[0, 0]]],
  ['parallel edges', 2, cycle(2)],
  ['a path', 3, cycle(3).slice(1)],
  ['a star', 500, range(499).map((leaf) => [0, leaf + 1])],
  ['a clique', 30, range(30).flatMap((a) => range(a).map((b) => [a, b]))],
  ['more components than are packed singly', 25_000, cycle(5)],
])('%s: every node has a spot of its own in the frame', (_, nodeCount, pairs) => {
  const at = layOut(nodeCount, pairs);
  expect(new Set(at.map(String)).size).toBe(nodeCount);
  expect(at.every(([x, y]) => Math.abs(x) < 0.55 * FRAME.width && Math.abs(y) < 0.55 * FRAME.height)).toBe(
    true,
  );
});

test('the quadtree agrees with summing every pair', () => {
  const random = new Random(3);
  const draw = (scale) => new Float64Array(400).map(() => 1 + scale * random.fraction());
  const [x, y, masses] = [draw(500), draw(500), draw(5)];
  const forces = { x: new Float64Array(400), y: new Float64Array(400) };
  new Repulsion({ x, y }, masses, 1.6).measure(forces);
  const errors = range(400).map((a) => {
    const exact = [0, 0];
    for (const b of range(400).filter((other) => other !== a)) {
      const strength = (masses[a] * masses[b]) / ((x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2);
      exact[0] += (x[a] - x[b]) * strength;
      exact[1] += (y[a] - y[b]) * strength;
    }
    return apart(exact, [forces.x[a], forces.y[a]]) / Math.hypot(...exact);
  });
  expect(mean(errors)).toBeLessThan(0.02);
});

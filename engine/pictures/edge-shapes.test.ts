import { expect, test } from 'vitest';
import { placeEdgeLabels } from './edge-labels';
import { curvePoints, edgeShape } from './edge-shapes';
import { lanesOf, MOST_PARALLEL } from './lanes';

const placing = { x: (node) => 100 + 400 * node, y: () => 200, radius: () => 5, width: 600, height: 400 };
const pointOf = (node) => [placing.x(node), placing.y(node)];

test('parallel edges each have a course of their own, from either end, up to a limit', () => {
  const sources = Array.from({ length: 2 * MOST_PARALLEL + 2 }, (_, edge) => edge % 2);
  const lanes = lanesOf(
    sources,
    sources.map((source) => 1 - source),
  );
  const middles = lanes.flatMap((lane, edge) =>
    lane ? curvePoints(pointOf(sources[edge]), pointOf(1 - sources[edge]), lane)[4][1] : [],
  );
  expect(middles).toHaveLength(2 * MOST_PARALLEL);
  expect(new Set(middles).size).toBe(2 * MOST_PARALLEL);
});

test('a label, the canvas’s course and the SVG’s path meet at the middle of a curve', () => {
  const edges = { sources: Int32Array.of(0, 1), targets: Int32Array.of(1, 0) };
  const lanes = lanesOf(edges.sources, edges.targets);
  const scene = { edges, drawnEdgeCount: 2, finish: { edgeLabels: ['there', 'back'] } };
  const labels = placeEdgeLabels({
    scene,
    projection: placing,
    measure: () => 30,
    obstacles: [],
    isShown: () => true,
  });
  expect(labels.map(({ top, height }) => top + height / 2)).toEqual([225, 175]);
  expect(curvePoints(pointOf(0), pointOf(1), lanes[0])[4]).toEqual([300, 225]);
  expect(edgeShape(placing, [0, 1], lanes[0], 0).line).toBe('M100 200Q300 250 500 200');
});

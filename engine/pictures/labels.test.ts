import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { placeLabels } from './labels';

const overlap = (a, b) =>
  Math.min(a.left + a.width, b.left + b.width) > Math.max(a.left, b.left) &&
  Math.min(a.top + a.height, b.top + b.height) > Math.max(a.top, b.top);

test('labels in a crowd stay in view, and clear of each other and of the legend', () => {
  const random = new Random(1);
  const spots = Array.from({ length: 200 }, () => [random.below(600), random.below(400)]);
  const legend = { left: 0, top: 250, width: 150, height: 150 };
  const placed = placeLabels({
    candidates: spots.keys(),
    insisted: 8,
    labels: spots.map((_, node) => `Node ${node}`),
    projection: {
      width: 600,
      height: 400,
      x: (node) => spots[node][0],
      y: (node) => spots[node][1],
      radius: () => 4,
      isInView: () => true,
    },
    measure: (text) => 7 * text.length,
    obstacles: [legend],
    limit: 200,
  });
  expect(placed.length).toBeGreaterThan(30);
  for (const label of placed) {
    expect([legend, ...placed].filter((other) => overlap(label, other))).toEqual([label]);
    expect(label.left >= 0 && label.left + label.width <= 600).toBe(true);
  }
});

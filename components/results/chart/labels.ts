import type { Point } from '@/workers/session/result-chart';

// In pixels, for the charts' 11-pixel type.
const LETTER_WIDTH = 6.5;
const LINE_HEIGHT = 13;
const DOT_RADIUS = 5;

export const halfWidth = (text: string): number => (LETTER_WIDTH * text.length) / 2;

interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

const overlap = (one: Box, other: Box) =>
  Math.abs(one.x - other.x) < one.halfWidth + other.halfWidth &&
  Math.abs(one.y - other.y) < one.halfHeight + other.halfHeight;

/** From each point to its label's middle: above, below, right or left, clear of other labels and points. */
export function labelOffsets(labels: { text: string; at: Point }[], chartWidth: number) {
  const taken = labels.map(
    ({ at: [x, y] }): Box => ({ x, y, halfWidth: DOT_RADIUS, halfHeight: DOT_RADIUS }),
  );
  return labels.map(({ text, at: [x, y] }) => {
    const size = { halfWidth: halfWidth(text), halfHeight: LINE_HEIGHT / 2 };
    const aside = size.halfWidth + DOT_RADIUS + 1;
    const boxAt = ({ dx, dy }: { dx: number; dy: number }) => ({ ...size, x: x + dx, y: y + dy });
    const upright = [-LINE_HEIGHT, LINE_HEIGHT].map((dy) => ({ dx: 0, dy }));
    const beside = [aside, -aside]
      .filter((dx) => x + 2 * dx > 0 && x + 2 * dx < chartWidth)
      .map((dx) => ({ dx, dy: 0 }));
    const offset = [...upright, ...beside].find((place) => !taken.some((box) => overlap(box, boxAt(place))));
    if (offset) taken.push(boxAt(offset));
    return offset;
  });
}

import type { Point } from '@/workers/session/result-chart';

// In pixels, for the charts' 11-pixel type.
const LETTER_WIDTH = 6.5;
const LINE_HEIGHT = 13;

export const halfWidth = (text: string): number => (LETTER_WIDTH * text.length) / 2;

/** How far below its point each label goes. One that fits neither above nor below has no place. */
export function labelOffsets(labels: { text: string; at: Point }[]): (number | undefined)[] {
  const placed: { x: number; y: number; half: number }[] = [];
  return labels.map(({ text, at: [x, y] }) => {
    const half = halfWidth(text);
    const isFree = (down: number) =>
      placed.every(
        (other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y - down) > LINE_HEIGHT,
      );
    const offset = [-LINE_HEIGHT, LINE_HEIGHT].find(isFree);
    if (offset !== undefined) placed.push({ x, y: y + offset, half });
    return offset;
  });
}

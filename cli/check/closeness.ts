import { colorNumber } from '@/engine/core/colors';
import type { Value } from '@/engine/store/database';
import type { Tolerances } from './flags';

/** 0 when two values agree within a tolerance. Otherwise how far apart they are, to list the worst first. */
export type Gap = (expected: Value, found: Value) => number;

export const isColor = (value: Value | undefined): value is string =>
  typeof value === 'string' && /^#[0-9a-f]{6}$/.test(value);

function numbersWithin(allowance: (size: number) => number): Gap {
  return function gap(expected, found): number {
    if (typeof expected === 'number' && typeof found === 'number') {
      const distance = Math.abs(expected - found);
      return distance > allowance(Math.max(Math.abs(expected), Math.abs(found))) ? distance : 0;
    }
    if (Array.isArray(expected) && Array.isArray(found) && expected.length === found.length) {
      return expected.reduce<number>((most, item, index) => Math.max(most, gap(item, found[index])), 0);
    }
    return expected === found ? 0 : Number.MAX_VALUE;
  };
}

export function valueGap({ tolerance, absoluteTolerance }: Tolerances): Gap {
  return numbersWithin((size) => Math.max(absoluteTolerance, tolerance * size));
}

function colorGap({ colorTolerance }: Tolerances): Gap {
  const channelGap = numbersWithin(() => colorTolerance);
  const channels = (color: Value) =>
    isColor(color) ? [16, 8, 0].map((shift) => (colorNumber(color) >> shift) & 255) : color;
  return (expected, found) => channelGap(channels(expected), channels(found));
}

/** For a column of one of the picture's tables. */
export function pictureGap(column: string, tolerances: Tolerances): Gap {
  if (column === 'color') return colorGap(tolerances);
  // Tenths are not exact in binary, so 0.8 - 0.3 is a hair more than 0.5.
  if (['x', 'y', 'size'].includes(column)) return numbersWithin(() => tolerances.positionTolerance + 1e-9);
  return valueGap(tolerances);
}

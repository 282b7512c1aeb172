/**
 * For groups, largest first. The hues follow Okabe and Ito's and Paul Tol's sets for colour-blind readers,
 * held to middle lightness so that they show on light and dark alike.
 */
export const GROUP_COLORS = [
  0x3f6cd4, 0xeeab1c, 0xe8613c, 0x4fc0ad, 0xb0479f, 0x7dbdf5, 0x1f8a55, 0xf29bbd, 0xa3a635, 0x96654a,
];

/** For the remaining groups, and for missing values. */
export const OTHER_COLOR = 0x9aa1ad;
export const PLAIN_COLOR = GROUP_COLORS[0];

/** From low to high, ever lighter. */
export const RAMP = [0x5a4bb5, 0x3382c4, 0x27ab9b, 0x8cc451, 0xf2c12e];

export function mixColors(from: number, to: number, share: number): number {
  const channel = (shift: number) =>
    Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** `share` runs from 0 to 1. */
export function rampColor(share: number): number {
  const position = share * (RAMP.length - 1);
  const stop = Math.min(Math.floor(position), RAMP.length - 2);
  return mixColors(RAMP[stop], RAMP[stop + 1], position - stop);
}

export const cssColor = (color: number): string => `#${color.toString(16).padStart(6, '0')}`;

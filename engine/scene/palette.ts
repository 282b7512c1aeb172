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

/** Sets that were designed for colour-blind readers: Okabe and Ito's without its black, and Paul Tol's. */
export const PALETTES = {
  weft: { title: 'Weft', colors: GROUP_COLORS },
  okabe_ito: {
    title: 'Okabe and Ito',
    colors: [0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0x56b4e9, 0xcc79a7, 0xf0e442],
  },
  bright: { title: 'Tol bright', colors: [0x4477aa, 0xee6677, 0x228833, 0xccbb44, 0x66ccee, 0xaa3377] },
  vibrant: { title: 'Tol vibrant', colors: [0xee7733, 0x0077bb, 0x33bbee, 0xee3377, 0xcc3311, 0x009988] },
  muted: {
    title: 'Tol muted',
    colors: [0xcc6677, 0x332288, 0xddcc77, 0x117733, 0x88ccee, 0x882255, 0x44aa99, 0x999933, 0xaa4499],
  },
};

/** Each but the last changes steadily in lightness, so its order shows without hue. */
export const RAMPS = {
  weft: { title: 'Weft', colors: RAMP },
  viridis: { title: 'Viridis', colors: [0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725] },
  plasma: { title: 'Plasma', colors: [0x0d0887, 0x7e03a8, 0xcc4778, 0xf89540, 0xf0f921] },
  blues: { title: 'Blues', colors: [0xb4d2ee, 0x5b9bd5, 0x1c4f9c] },
  oranges: { title: 'Oranges', colors: [0xf8cf9a, 0xee8636, 0xa63a0c] },
  diverging: { title: 'Blue to orange', colors: [0x2166ac, 0x7fb2d8, 0xd2d0cc, 0xf0a860, 0xb8500a] },
};

const mixChannel = (from: number, to: number, share: number, shift: number) =>
  Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;

export function mixColors(from: number, to: number, share: number): number {
  return mixChannel(from, to, share, 16) | mixChannel(from, to, share, 8) | mixChannel(from, to, share, 0);
}

/** `share` runs from 0 to 1. */
export function rampColor(share: number, stops: readonly number[]): number {
  const position = share * (stops.length - 1);
  const stop = Math.min(Math.floor(position), stops.length - 2);
  return mixColors(stops[stop], stops[stop + 1], position - stop);
}

/**
 * Map projections of a sphere. Each takes radians east of the central meridian, and north. They keep
 * double precision: a map is made in one pass, so nothing magnifies a host's last bit.
 */
export type Projection = (longitude: number, latitude: number) => [x: number, y: number];

export const RADIANS = Math.PI / 180;
/** Mercator's poles are infinitely far, so it stops where web maps do. */
const MERCATOR_LIMIT = 85.05 * RADIANS;
const [A1, A2, A3, A4] = [1.340264, -0.081106, 0.000893, 0.003796];

export const PROJECTIONS = {
  /** Šavrič, Patterson and Jenny, 2018. */
  equal_earth(longitude, latitude) {
    const angle = Math.asin((Math.sqrt(3) / 2) * Math.sin(latitude));
    const slope = A1 + 3 * A2 * angle ** 2 + 7 * A3 * angle ** 6 + 9 * A4 * angle ** 8;
    return [
      (2 * longitude * Math.cos(angle)) / (Math.sqrt(3) * slope),
      A1 * angle + A2 * angle ** 3 + A3 * angle ** 7 + A4 * angle ** 9,
    ];
  },
  mercator(longitude, latitude) {
    const held = Math.max(-MERCATOR_LIMIT, Math.min(MERCATOR_LIMIT, latitude));
    return [longitude, Math.asinh(Math.tan(held))];
  },
  flat: (longitude, latitude) => [longitude, latitude],
} satisfies Record<string, Projection>;

/** Degrees east of `meridian`, from −180 to 180. */
export function eastOf(meridian: number, longitude: number): number {
  const east = longitude - meridian;
  return Math.abs(east) <= 180 ? east : east - 360 * Math.round(east / 360);
}

/** Places that leave no gap this wide, in degrees, go all round the world. */
const OCEAN = 60;

/** The middle and the width of the narrowest band that holds every longitude, so that a map of Fiji is not cut in two. */
export function bandOf(longitudes: Float64Array): { meridian: number; width: number } {
  const sorted = longitudes.map((longitude) => eastOf(0, longitude)).sort();
  let west = sorted[0];
  let gap = sorted[0] + 360 - sorted[sorted.length - 1];
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] - sorted[i - 1] <= gap) continue;
    gap = sorted[i] - sorted[i - 1];
    west = sorted[i];
  }
  return gap < OCEAN ? { meridian: 0, width: 360 } : { meridian: west + (360 - gap) / 2, width: 360 - gap };
}

/** Coasts and borders from Natural Earth, which is in the public domain. They load when a map is first made. */
import { mesh } from 'topojson-client';
import { FRAME } from '@/engine/algorithms/layout/points';
import { eastOf } from './projections';

/** A map narrower than this, in degrees, gets the finer outlines. */
const REGION = 50;
/** On a map narrower than this even those are too coarse to be true. */
const TOWN = 1;
/** Outlines reach this many frames from the middle, for wide windows and a little panning. */
const REACH = 1.5;

interface MapView {
  meridian: number;
  /** In degrees, along the map's longer side. */
  span: number;
  /** From degrees to the frame. */
  place(longitude: number, latitude: number): [number, number];
}

export async function landLines({ meridian, span, place }: MapView): Promise<Float32Array[]> {
  if (span < TOWN) return [];
  const atlas = await (span < REGION
    ? import('world-atlas/countries-50m.json')
    : import('world-atlas/countries-110m.json'));
  const lines: number[][] = [];
  for (const outline of mesh(atlas.default as unknown as Parameters<typeof mesh>[0]).coordinates) {
    let lastEast = Number.NaN;
    for (const [longitude, latitude] of outline) {
      const [x, y] = place(longitude, latitude);
      const isNear = Math.abs(x) < REACH * FRAME.width && Math.abs(y) < REACH * FRAME.height;
      const east = isNear ? eastOf(meridian, longitude) : Number.NaN;
      // A line breaks where it leaves the picture, or crosses the far side of the world.
      if (isNear && !(Math.abs(east - lastEast) < 180)) lines.push([]);
      if (isNear) lines[lines.length - 1].push(x, y);
      lastEast = east;
    }
  }
  return lines.filter((line) => line.length > 2).map((line) => Float32Array.from(line));
}

import { InputError } from '@/engine/core/errors';
import { formatNumber } from '@/engine/core/words';

export const BACKGROUNDS = { light: 'Light', dark: 'Dark', transparent: 'Transparent' };

export type Background = keyof typeof BACKGROUNDS;

/** A rectangle of the layout, in its own units. */
export interface Crop {
  centreX: number;
  centreY: number;
  width: number;
  height: number;
  /** Nodes grow more slowly than the zoom: this is what is left of their radii. */
  radiusShare: number;
}

export interface PictureOptions {
  /** In pixels. The drawing is the same at any size of one shape. */
  width: number;
  height: number;
  background: Background;
  /** The most nodes to name. Left out, it follows the style or the room, as on the canvas. */
  labels?: number;
  /** Left out, the whole graph is fitted. */
  crop?: Crop;
}

/** The picture alone, or inside the report. */
export interface DocumentRequest {
  /** A PNG is made from the SVG, by the host. */
  format: 'svg' | 'html';
  options: PictureOptions;
}

export const DEFAULT_PICTURE: PictureOptions = { width: 2400, height: 1600, background: 'light' };

const LEAST_SIDE = 200;
const LONGEST_SIDE = 8000;
const MOST_STRETCH = 3;

/** Why no picture can have this size, if none can. */
export function sizeFault(width: number, height: number): string | undefined {
  const fits = (side: number) => Number.isInteger(side) && side >= LEAST_SIDE && side <= LONGEST_SIDE;
  if (!fits(width) || !fits(height)) {
    return `Each side must be a whole number of pixels from ${LEAST_SIDE} to ${formatNumber(LONGEST_SIDE)}.`;
  }
  const isStretched = Math.max(width / height, height / width) > MOST_STRETCH;
  return isStretched ? `One side may be at most ${MOST_STRETCH} times the other.` : undefined;
}

export function checkSize({ width, height }: PictureOptions): void {
  const fault = sizeFault(width, height);
  if (fault) throw new InputError(fault);
}

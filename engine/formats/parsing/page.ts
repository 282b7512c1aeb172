import type { Appearance } from '@/engine/formats/format';

function extent(values: Float32Array): { least: number; span: number } {
  const least = values.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  return { least, span: values.reduce((most, value) => Math.max(most, value - least), 0) };
}

/** The square that holds a layout. */
export function frameOf({ x, y }: Appearance): { left: number; bottom: number; side: number } {
  const [across, up] = [extent(x), extent(y)];
  return { left: across.least, bottom: up.least, side: Math.max(across.span, up.span) || 1 };
}

/** A layout has no unit, so it is scaled to a page on which nodes of screen size have room. */
export function pageScale(appearance: Appearance): number {
  return Math.max(720, 20 * Math.sqrt(appearance.x.length)) / frameOf(appearance).side;
}

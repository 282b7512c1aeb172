import { rangeOf } from '@/engine/algorithms/layout/points';
import { LEAST_SIDE } from '@/engine/pictures/frame';
import { isReduced } from '@/engine/scene/overview/place';
import type { Scene } from '@/engine/scene/scene';

type Extent = [number, number];

// In layout units, which are about a pixel each.
const MARGIN = 16;
const LEGEND_WIDTH = 170;
const LEGEND_LINE = 21;
const LAYOUT_SWITCH_HEIGHT = 44;
/** A file's positions were not turned away from the legend, so it gets the room that a small window needs. */
const FILE_ALLOWANCE = 1.6;

const PLACE_BAR_HEIGHT = 44;

/** An overview's discs are too large for the margin to hold, so their `radii` count. */
function extentOf(centres: Float32Array, radii?: Float32Array): Extent {
  const sides = (sign: number) => centres.map((centre, node) => centre + sign * (radii?.[node] ?? 0));
  const [least, most] = centres.length > 0 ? [rangeOf(sides(-1))[0], rangeOf(sides(1))[1]] : [0, 0];
  const half = Math.max(LEAST_SIDE, most - least) / 2 + MARGIN;
  return [(least + most) / 2 - half, (least + most) / 2 + half];
}

/** What a fitted camera shows: every node, and room on the left if the legend would cover some. */
export function frameOf({ nodes, legend, layoutChoice, place }: Scene): { x: Extent; y: Extent } {
  const radii = place?.groups && nodes.sizes;
  const [left, right] = extentOf(nodes.x, radii);
  const y = extentOf(nodes.y, radii);
  if (place && isReduced(place)) y[1] += PLACE_BAR_HEIGHT;
  if (layoutChoice) y[0] -= LAYOUT_SWITCH_HEIGHT;
  if (legend.color?.kind !== 'groups') return { x: [left, right], y };
  const allowance = layoutChoice === 'file' ? FILE_ALLOWANCE : 1;
  const legendTop = y[0] + allowance * LEGEND_LINE * (legend.color.entries.length + 2);
  const [nearest] = rangeOf(nodes.x.filter((_, node) => nodes.y[node] < legendTop));
  return { x: [Math.min(left, nearest - allowance * LEGEND_WIDTH), right], y };
}

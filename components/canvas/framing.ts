import { rangeOf } from '@/engine/algorithms/layout/points';
import { LEAST_SIDE } from '@/engine/pictures/frame';
import type { Scene } from '@/engine/scene/scene';

type Extent = [number, number];

// In layout units, which are about a pixel each.
const MARGIN = 16;
const LEGEND_WIDTH = 170;
const LEGEND_LINE = 21;
const LAYOUT_SWITCH_HEIGHT = 44;
/** A file's positions were not turned away from the legend, so it gets the room that a small window needs. */
const FILE_ALLOWANCE = 1.6;

function extentOf(values: Float32Array): Extent {
  const [least, most] = values.length > 0 ? rangeOf(values) : [0, 0];
  const half = Math.max(LEAST_SIDE, most - least) / 2 + MARGIN;
  return [(least + most) / 2 - half, (least + most) / 2 + half];
}

/** What a fitted camera shows: every node, and room on the left if the legend would cover some. */
export function frameOf({ nodes, legend, layoutChoice }: Scene): { x: Extent; y: Extent } {
  const [left, right] = extentOf(nodes.x);
  const y = extentOf(nodes.y);
  if (layoutChoice) y[0] -= LAYOUT_SWITCH_HEIGHT;
  if (legend.color?.kind !== 'groups') return { x: [left, right], y };
  const allowance = layoutChoice === 'file' ? FILE_ALLOWANCE : 1;
  const legendTop = y[0] + allowance * LEGEND_LINE * (legend.color.entries.length + 2);
  const [nearest] = rangeOf(nodes.x.filter((_, node) => nodes.y[node] < legendTop));
  return { x: [Math.min(left, nearest - allowance * LEGEND_WIDTH), right], y };
}

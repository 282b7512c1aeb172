import { isNarrow } from '@/components/ui/use-narrow';
import { rangeOf } from '@/engine/algorithms/layout/points';
import { LEAST_SIDE } from '@/engine/pictures/frame';
import { isReduced } from '@/engine/scene/overview/place';
import type { Scene, SceneNodes } from '@/engine/scene/scene';

type Extent = [number, number];
type Frame = { x: Extent; y: Extent };

// In layout units, which are about a pixel each.
const MARGIN = 16;
const LEGEND_WIDTH = 170;
const LEGEND_LINE = 21;
/** About the height of a playback's legend. */
const LENT_LINES = 9;
const BAR_HEIGHT = 44;
/** A small window shrinks the picture but not the legend, which then needs more than its width. */
const LEGEND_ALLOWANCE = 1.6;
const OVERVIEW_ALLOWANCE = 1.8;

function padded(least: number, most: number, leastSide = LEAST_SIDE): Extent {
  const half = Math.max(leastSide, most - least) / 2 + MARGIN;
  return [(least + most) / 2 - half, (least + most) / 2 + half];
}

/** An overview's discs are too large for the margin to hold, so their radii count. */
function aroundDiscs(centres: Float32Array, { sizes }: SceneNodes): Extent {
  const sides = (sign: number) => centres.map((centre, node) => centre + sign * sizes[node]);
  return centres.length > 0 ? padded(rangeOf(sides(-1))[0], rangeOf(sides(1))[1]) : padded(0, 0);
}

function aroundLayout({ nodes, layout }: Scene): Frame {
  const box = layout?.bounds;
  if (!box) return { x: aroundDiscs(nodes.x, nodes), y: aroundDiscs(nodes.y, nodes) };
  // A wide picture, such as a map of the world, may be as low as it likes.
  const leastHeight = box.width >= LEAST_SIDE ? 0 : LEAST_SIDE;
  return {
    x: padded(box.left, box.left + box.width),
    y: padded(box.bottom, box.bottom + box.height, leastHeight),
  };
}

/** The frame's left side, moved out as far as it takes for the legend to cover no node. */
function leftOfLegend({ nodes, legend, layout, place }: Scene, left: number, bottom: number): number {
  const list = [legend.color, legend.edgeColor].find((key) => key?.kind === 'groups');
  if (!(list || legend.lent) || isNarrow()) return left;
  // Every disc of an overview is there to be clicked, so none may lie under the legend.
  if (place?.groups) return left - OVERVIEW_ALLOWANCE * LEGEND_WIDTH;
  const legendTop = bottom + LEGEND_LINE * (list ? list.entries.length + 2 : LENT_LINES);
  const nearest = layout?.lowerLeft ?? rangeOf(nodes.x.filter((_, node) => nodes.y[node] < legendTop))[0];
  return Math.min(left, nearest - LEGEND_ALLOWANCE * LEGEND_WIDTH);
}

/**
 * What a fitted camera shows: the whole layout, whatever a filter leaves of it, room below for the
 * buttons, and room on the left if the legend would cover some.
 */
export function frameOf(scene: Scene): Frame {
  const { x, y } = aroundLayout(scene);
  const { layout, place } = scene;
  const top = place && isReduced(place) ? y[1] + BAR_HEIGHT : y[1];
  // A small graph has the room already, and stays in the middle.
  const lowest = layout?.bounds ? layout.bounds.bottom - MARGIN : y[0];
  const bottom = Math.min(y[0], lowest - BAR_HEIGHT);
  return { x: [leftOfLegend(scene, x[0], bottom), x[1]], y: [bottom, top] };
}

import { rangeOf } from '@/engine/algorithms/layout/points';
import type { Scene, SceneNodes } from '@/engine/scene/scene';
import type { Placing } from './labels';
import type { Crop } from './options';

/** In layout units, so that a graph of two or three nodes is not blown up. */
export const LEAST_SIDE = 480;
/** In a large graph true radii would vanish. */
const LEAST_RADIUS = 0.7;

/** Room for a caption on either side of its anchor. */
const CAPTION_REACH = { x: 45, y: 6 };

/** The rectangle that holds every node and every caption of an axis, and `margin` around them. */
export function wholeGraph({ nodes, layout }: Scene, margin: number): Crop {
  function extentOf(axis: 'x' | 'y'): [middle: number, length: number] {
    const ends = [-1, 1].flatMap((side) => [
      ...nodes[axis].map((value, node) => value + side * nodes.sizes[node]),
      ...(layout?.backdrop?.captions ?? []).map((caption) => caption[axis] + side * CAPTION_REACH[axis]),
    ]);
    const [least, most] = ends.length > 0 ? rangeOf(new Float32Array(ends)) : [0, 0];
    return [(least + most) / 2, most - least];
  }
  const [centreX, width] = extentOf('x');
  const [centreY, height] = extentOf('y');
  const growth = Math.max(0, LEAST_SIDE - Math.max(width, height)) + 2 * margin;
  return { centreX, centreY, width: width + growth, height: height + growth, radiusShare: 1 };
}

/** Shows all of the crop, in the middle of a rectangle of pixels. */
export class Frame implements Placing {
  readonly scale: number;
  /** Pixels for each unit of a node's radius, and of an edge's width. */
  readonly radiusScale: number;
  readonly widthScale: number;

  constructor(
    private readonly nodes: SceneNodes,
    private readonly crop: Crop,
    readonly width: number,
    readonly height: number,
  ) {
    this.scale = Math.min(width / crop.width, height / crop.height);
    this.radiusScale = this.scale * crop.radiusShare;
    this.widthScale = Math.min(1, Math.max(0.5, this.scale));
  }

  left(layoutX: number): number {
    return this.width / 2 + this.scale * (layoutX - this.crop.centreX);
  }

  top(layoutY: number): number {
    return this.height / 2 - this.scale * (layoutY - this.crop.centreY);
  }

  x(node: number): number {
    return this.left(this.nodes.x[node]);
  }

  y(node: number): number {
    return this.top(this.nodes.y[node]);
  }

  radius(node: number): number {
    return Math.max(LEAST_RADIUS, this.radiusScale * this.nodes.sizes[node]);
  }

  isInView(node: number): boolean {
    return this.mayShow(node, node, 0);
  }

  /** Whether the box around two nodes, widened by `slack`, reaches into the frame. */
  mayShow(a: number, b: number, slack: number): boolean {
    const overlaps = (from: number, to: number, side: number) =>
      Math.max(from, to) + slack >= 0 && Math.min(from, to) - slack <= side;
    return overlaps(this.x(a), this.x(b), this.width) && overlaps(this.y(a), this.y(b), this.height);
  }
}

import type { SceneNodes } from '@/engine/scene/scene';
import type { Point } from './geometry';
import type { Renderer } from './renderer';

/** How far outside a node, in pixels, the pointer still counts as on it. */
const POINTER_SLACK = 3;

/** Where the scene's nodes are on screen in one frame. The camera never turns, so two points fix the map. */
export class Projection {
  readonly width: number;
  readonly height: number;
  readonly origin: { x: number; y: number };
  readonly scale: number;
  readonly sizeScale: number;

  constructor(
    renderer: Renderer,
    private readonly nodes: SceneNodes,
  ) {
    ({ width: this.width, height: this.height } = renderer.getDimensions());
    this.origin = renderer.graphToViewport({ x: 0, y: 0 });
    this.scale = (renderer.graphToViewport({ x: 100, y: 0 }).x - this.origin.x) / 100;
    this.sizeScale = renderer.scaleSize(1);
  }

  x(node: number): number {
    return this.origin.x + this.scale * this.nodes.x[node];
  }

  y(node: number): number {
    return this.origin.y - this.scale * this.nodes.y[node];
  }

  point(node: number): Point {
    return { x: this.x(node), y: this.y(node) };
  }

  /** The place in the layout that is at this point of the screen. */
  spotAt({ x, y }: Point): Point {
    return { x: (x - this.origin.x) / this.scale, y: (this.origin.y - y) / this.scale };
  }

  radius(node: number): number {
    return this.sizeScale * this.nodes.sizes[node];
  }

  isInView(node: number): boolean {
    const x = this.x(node);
    const y = this.y(node);
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }

  /** The node that the point is deepest inside. */
  nodeAt(x: number, y: number): number | undefined {
    let found: number | undefined;
    let least = POINTER_SLACK;
    for (let node = 0; node < this.nodes.x.length; node++) {
      const outside = Math.sqrt((this.x(node) - x) ** 2 + (this.y(node) - y) ** 2) - this.radius(node);
      if (outside >= least) continue;
      found = node;
      least = outside;
    }
    return found;
  }
}

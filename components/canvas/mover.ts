import type { Picture } from '@/engine/pictures/paint';
import { movedTo } from '@/engine/scene/pins';
import type { Foreground } from './foreground';
import type { Point } from './geometry';
import type { Renderer } from './renderer';

/** Shows nodes in hand, by pointer or by key, until the scene that has them pinned arrives. */
export class Mover {
  /** `spots` is by index in the scene. */
  private held?: { from: Picture; shown: Picture; spots: Map<number, Point> };

  constructor(
    private readonly renderer: Renderer,
    private readonly foreground: Foreground,
  ) {}

  /** By so many pixels further. `nodes` counts only at the start of a move. */
  shift(nodes: readonly number[], by: Point): void {
    const { picture, projection } = this.foreground;
    if (!picture || !projection) return;
    if (this.held?.from.scene.layoutKey !== picture.scene.layoutKey) this.held = undefined;
    const { x, y } = picture.scene.nodes;
    const spots = this.held?.spots ?? new Map(nodes.map((node) => [node, { x: x[node], y: y[node] }]));
    for (const spot of spots.values()) {
      spot.x += by.x / projection.scale;
      spot.y -= by.y / projection.scale;
    }
    const moved = { ...picture.scene.nodes, ...movedTo({ x, y }, spots) };
    const shown = { ...picture, scene: { ...picture.scene, nodes: moved } };
    // A scene that arrives in the middle of a move is the one to go back to.
    const from = this.held?.shown === picture ? this.held.from : picture;
    this.held = { from, shown, spots };
    this.show(shown, [...spots.keys()], true);
  }

  /** Hands over the new spots by node row. If they are refused, the nodes go back. */
  drop(keep: (spots: Map<number, Point>) => Promise<void>): void {
    const { held } = this;
    this.held = undefined;
    if (!held) return;
    const { rows, x, y } = held.from.scene.nodes;
    const spots = [...held.spots];
    const isUnmoved = spots.every(([node, spot]) => Math.hypot(spot.x - x[node], spot.y - y[node]) < 0.001);
    if (isUnmoved) this.putBack(held);
    else keep(new Map(spots.map(([node, spot]) => [rows[node], spot]))).catch(() => this.putBack(held));
  }

  cancel(): void {
    this.putBack(this.held);
    this.held = undefined;
  }

  private putBack(held: Mover['held']): void {
    if (held && this.foreground.picture === held.shown) this.show(held.from, [...held.spots.keys()], false);
  }

  /** A frame of the bulk layer can take a second, so there only the overlay follows the hand. */
  private show(picture: Picture, nodes: number[], isInHand: boolean): void {
    const { isBulk } = this.foreground;
    this.foreground.preview(picture, isBulk && isInHand ? nodes : undefined);
    if (isBulk) return;
    const graph = this.renderer.getGraph();
    const { x, y } = picture.scene.nodes;
    for (const node of nodes) {
      if (graph.hasNode(node)) graph.mergeNodeAttributes(node, { x: x[node], y: y[node] });
    }
  }
}

import type { MouseCoords } from 'sigma/types';
import { largestFirst, type Rectangle } from '@/engine/pictures/labels';
import type { Picture } from '@/engine/pictures/paint';
import { edgeAt } from './edge-at';
import type { Point } from './geometry';
import { recordFrame } from './on-screen';
import { Overlay } from './overlay';
import { Projection } from './projection';
import type { Renderer } from './renderer';

/** The pointer rests on a node this long before the graph is veiled, so that crossing it does not flicker. */
const HOVER_MS = 70;

/** A 2D canvas over Sigma's, and the pointer's dealings with the nodes under it. */
export class Foreground {
  private readonly canvas: HTMLCanvasElement;
  picture?: Picture;
  isBulk = false;
  /** The scene's nodes, and those of them that are selected, largest first. */
  bySize: number[] = [];
  selected: number[] = [];
  private carried?: readonly number[];
  private lasso?: readonly Point[];
  private selectedRows = new Set<number>();
  private hovered?: number;
  private resting?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly renderer: Renderer,
    private readonly onClick: (rows: number[], isAdding: boolean) => void,
  ) {
    this.canvas = renderer.createCanvas('foreground', { style: { pointerEvents: 'none' } });
    renderer.on('afterRender', () => this.draw());
    renderer.getCamera().on('updated', () => this.hover(undefined));
    const click = ({ event }: { event: MouseCoords }) => this.click(event, event.original.shiftKey);
    renderer.on('clickNode', click).on('clickStage', click);
    const surface = renderer.getMouseLayer();
    surface.addEventListener('mousemove', ({ buttons, offsetX: x, offsetY: y }) => {
      this.hover(buttons ? undefined : this.nodeAt({ x, y }));
      const isOnSomething = this.hovered !== undefined || (!buttons && this.endsAt({ x, y }).length > 0);
      surface.style.cursor = isOnSomething ? 'pointer' : '';
    });
    surface.addEventListener('mouseleave', () => this.hover(undefined));
    void document.fonts.ready.then(() => this.draw());
  }

  /** Takes effect with Sigma's next frame. */
  show(picture: Picture | undefined, isBulk = false): void {
    this.isBulk = isBulk;
    const sizes = picture?.scene.nodes.sizes ?? [];
    this.picture = picture;
    this.bySize = largestFirst(sizes);
    this.carried = undefined;
    this.findSelected();
    if (!picture) this.hover(undefined);
  }

  /** The picture on show, with some nodes elsewhere. */
  preview(picture: Picture, carried: readonly number[] | undefined): void {
    this.picture = picture;
    this.carried = carried;
    this.draw();
  }

  trace(lasso: readonly Point[] | undefined): void {
    this.lasso = lasso;
    this.draw();
  }

  click(point: Point, isAdding: boolean): void {
    const rows = this.picture?.scene.nodes.rows ?? [];
    const node = this.nodeAt(point);
    const clicked = node === undefined ? this.endsAt(point) : [node];
    this.onClick(
      clicked.map((one) => rows[one]),
      isAdding,
    );
  }

  select(rows: readonly number[]): void {
    this.selectedRows = new Set(rows);
    this.findSelected();
    this.draw();
  }

  close(): void {
    this.picture = undefined;
    clearTimeout(this.resting);
  }

  get projection(): Projection | undefined {
    return this.picture && new Projection(this.renderer, this.picture.scene.nodes);
  }

  nodeAt({ x, y }: Point): number | undefined {
    return this.projection?.nodeAt(x, y);
  }

  /** The ends of the edge under a point, if there is one. */
  private endsAt(point: Point): number[] {
    const { picture, projection } = this;
    if (!picture || !projection || this.isBulk) return [];
    const edge = edgeAt(picture, projection, point);
    const { sources, targets } = picture.scene.edges;
    return edge === undefined ? [] : [sources[edge], targets[edge]];
  }

  private findSelected(): void {
    const rows = this.picture?.scene.nodes.rows ?? [];
    this.selected = this.bySize.filter((node) => this.selectedRows.has(rows[node]));
  }

  private hover(node: number | undefined): void {
    if (node === this.hovered) return;
    this.hovered = node;
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.draw(), HOVER_MS);
  }

  /** The legend and the buttons, which are the container's siblings. */
  private obstacles(): Rectangle[] {
    const origin = this.canvas.getBoundingClientRect();
    const panels = this.renderer.getContainer().parentElement?.querySelectorAll('[data-covers-graph]') ?? [];
    return Array.from(panels, (panel) => {
      const { left, top, width, height } = panel.getBoundingClientRect();
      return { left: left - origin.left, top: top - origin.top, width, height };
    });
  }

  private draw(): void {
    const { canvas, picture, hovered, selected, carried, lasso, bySize } = this;
    const pen = canvas.getContext('2d');
    pen?.reset();
    if (!pen || !picture) return;
    const { nodes } = picture.scene;
    const projection = new Projection(this.renderer, nodes);
    // So that the legend's circles are as large as the nodes that they stand for.
    this.renderer
      .getContainer()
      .parentElement?.style.setProperty('--size-scale', `${projection.sizeScale}px`);
    recordFrame(projection);
    canvas.width = projection.width * devicePixelRatio;
    canvas.height = projection.height * devicePixelRatio;
    canvas.style.width = `${projection.width}px`;
    canvas.style.height = `${projection.height}px`;
    pen.scale(devicePixelRatio, devicePixelRatio);
    const overlay = new Overlay(pen, picture, projection, this.isBulk);
    if (this.isBulk) overlay.stressLit();
    overlay.draw({ hovered, selected, carried, lasso }, bySize, this.obstacles());
  }
}

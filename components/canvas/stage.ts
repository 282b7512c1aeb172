import { topRows } from '@/engine/algorithms/top';
import { isFaded, type Picture } from '@/engine/pictures/paint';
import type { Scene } from '@/engine/scene/scene';
import { BackdropLayer } from './backdrop-layer';
import { BudgetTuner, isTunable } from './budget';
import { BulkLayer } from './bulk-layer';
import { fillGraph } from './fill';
import { type Camera, cameraAround } from './fit';
import { Foreground } from './foreground';
import { timeFrame } from './frame-time';
import { frameOf } from './framing';
import type { Point } from './geometry';
import { Mover } from './mover';
import { Projection } from './projection';
import { Renderer } from './renderer';
import { breathe } from './slices';

export interface StageListener {
  /** With the row of a node, the rows of an edge's ends, or none for the background. */
  onClick(rows: number[], isAdding: boolean): void;
  onCameraChange(camera: Camera): void;
  onEdgeBudget(budget: number): void;
  /** The picture is on the screen. */
  onDrawn(picture: Picture): void;
}

const FITTED: Camera = { x: 0.5, y: 0.5, ratio: 1 };
const ZOOM_FACTOR = 1.6;
const ZOOM_MS = 200;
/** The camera is reported once it has been still for this long. */
const SETTLE_MS = 200;
/** With frames slower than this, edges are hidden while the camera moves. */
const SMOOTH_MS = 50;
const HUBS = 60;

/** The largest nodes, which Sigma draws over the bulk layer with their halos. The very largest comes last. */
function hubsOf(picture: Picture): number[] {
  const sizes = picture.scene.nodes.sizes.map((size, node) => (isFaded(picture, node) ? Number.NaN : size));
  return topRows(sizes, HUBS).reverse();
}

/** The drawing itself, apart from React: it shows pictures, and tells its listener what the user does. */
export class Stage {
  private readonly renderer: Renderer;
  private readonly backdrop: BackdropLayer;
  private readonly bulk: BulkLayer;
  readonly foreground: Foreground;
  readonly mover: Mover;
  private readonly resizes: ResizeObserver;
  private tuner = new BudgetTuner();
  private showing = new AbortController();
  private isSlow = false;
  private scene?: Scene;
  private settling?: ReturnType<typeof setTimeout>;
  /** The camera that the listener already knows of. */
  private known = FITTED;

  /** Throws when the browser has no WebGL 2. */
  constructor(
    readonly container: HTMLElement,
    private readonly listener: StageListener,
  ) {
    this.renderer = new Renderer(container);
    this.backdrop = new BackdropLayer(this.renderer);
    this.bulk = new BulkLayer(this.renderer);
    this.foreground = new Foreground(this.renderer, listener.onClick);
    this.mover = new Mover(this.renderer, this.foreground);
    this.renderer.getCamera().on('updated', () => {
      this.bulk.hidesEdges = this.isSlow;
      clearTimeout(this.settling);
      this.settling = setTimeout(() => this.settle(), SETTLE_MS);
    });
    this.resizes = new ResizeObserver(() => this.renderer.scheduleRender());
    this.resizes.observe(container);
  }

  async show(picture: Picture): Promise<void> {
    const { renderer } = this;
    const { scene } = picture;
    this.showing.abort();
    this.showing = new AbortController();
    const { signal } = this.showing;

    renderer.isHeld = true;
    const graph = renderer.getGraph();
    const isBulk = this.bulk.isNeededFor(scene);
    if (scene.layoutKey !== this.scene?.layoutKey) {
      this.tuner = new BudgetTuner();
      this.foreground.show(undefined);
      graph.clear();
    }
    renderer.setCustomBBox(frameOf(scene));
    if (scene.drawnEdgeCount < (this.scene?.drawnEdgeCount ?? 0)) graph.clearEdges();
    this.scene = scene;
    this.backdrop.show(picture);
    if (isBulk) {
      graph.clear();
      // React's work comes before this, and the foreground's after.
      await breathe();
      await this.bulk.show(picture, signal);
      await breathe();
      if (signal.aborted) return;
    } else this.bulk.clear();
    const detail = isBulk
      ? { nodes: hubsOf(picture), edgeCount: 0 }
      : { nodes: scene.nodes.rows.keys(), edgeCount: scene.drawnEdgeCount };
    await fillGraph(graph, picture, detail, signal);
    if (signal.aborted) return;
    // Sigma takes up a new frame only when it goes over the nodes again.
    renderer.scheduleRefresh({ partialGraph: {} });
    renderer.isHeld = false;
    this.foreground.show(picture, isBulk);

    this.bulk.hidesEdges = false;
    let ms = await timeFrame(renderer);
    if (signal.aborted) return;
    // A slow frame may only have been compiling shaders, or waiting behind another.
    if (ms > SMOOTH_MS && isTunable(scene)) ms = Math.min(ms, await timeFrame(renderer));
    if (signal.aborted) return;
    this.isSlow = ms > SMOOTH_MS;
    if (renderer.getSetting('hideEdgesOnMove') !== this.isSlow)
      renderer.setSetting('hideEdgesOnMove', this.isSlow);
    const budget = this.tuner.next(scene, ms);
    if (budget !== undefined) this.listener.onEdgeBudget(budget);
    this.listener.onDrawn(picture);
  }

  select(rows: readonly number[]): void {
    this.foreground.select(rows);
  }

  /** Without a camera, the whole graph is fitted. */
  moveTo(camera = FITTED): void {
    if (isSameCamera(camera, this.known)) return;
    this.known = camera;
    this.renderer.getCamera().setState(camera);
  }

  /** Centres the first of these nodes, unless one of them is in view already. */
  bringIntoView(rows: readonly number[]): void {
    if (!this.scene) return;
    const drawn = this.scene.nodes;
    const projection = new Projection(this.renderer, drawn);
    const nodes = rows.map((row) => drawn.rows.indexOf(row)).filter((node) => node >= 0);
    if (nodes.length === 0 || nodes.some((node) => projection.isInView(node))) return;
    this.glideTo(
      this.renderer.viewportToFramedGraph({ x: projection.x(nodes[0]), y: projection.y(nodes[0]) }),
    );
  }

  zoom(direction: 'in' | 'out'): void {
    const { ratio } = this.renderer.getCamera();
    this.glideTo({ ratio: direction === 'in' ? ratio / ZOOM_FACTOR : ratio * ZOOM_FACTOR });
  }

  fit(): void {
    this.glideTo(cameraAround(this.renderer, this.scene, FITTED));
  }

  /** By so many pixels. */
  pan(by: Point): void {
    const { width, height } = this.renderer.getDimensions();
    const centre = this.renderer.viewportToFramedGraph({ x: width / 2 + by.x, y: height / 2 + by.y });
    this.renderer.getCamera().setState(centre);
  }

  /** Pans to one of the scene's nodes, if it is out of view. */
  reveal(node: number): void {
    const { projection } = this.foreground;
    if (!projection || projection.isInView(node)) return;
    this.pan({ x: projection.x(node) - projection.width / 2, y: projection.y(node) - projection.height / 2 });
  }

  close(): void {
    this.showing.abort();
    clearTimeout(this.settling);
    this.resizes.disconnect();
    this.foreground.close();
    this.renderer.kill();
  }

  private glideTo(target: Partial<Camera>): void {
    const camera = this.renderer.getCamera();
    if (this.isSlow || matchMedia('(prefers-reduced-motion)').matches) camera.setState(target);
    else void camera.animate(target, { duration: ZOOM_MS });
  }

  private settle(): void {
    if (this.bulk.hidesEdges) this.renderer.scheduleRender();
    this.bulk.hidesEdges = false;
    const { x, y, ratio } = this.renderer.getCamera();
    if (isSameCamera({ x, y, ratio }, this.known)) return;
    this.known = { x, y, ratio };
    this.listener.onCameraChange(this.known);
  }
}

function isSameCamera(a: Camera, b: Camera): boolean {
  return a.x === b.x && a.y === b.y && a.ratio === b.ratio;
}

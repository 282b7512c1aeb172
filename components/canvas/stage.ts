import { boxAround } from '@/engine/algorithms/layout/points';
import type { Scene } from '@/engine/scene/scene';
import type { View } from '@/engine/scene/view';
import { BudgetTuner, isTunable } from './budget';
import { fillGraph } from './fill';
import { Foreground } from './foreground';
import { timeFrame } from './frame-time';
import type { Picture } from './paint';
import { Renderer } from './renderer';

export type Camera = NonNullable<View['camera']>;

export interface StageListener {
  /** `row` is missing for a click on the background. */
  onClick(row: number | undefined, isAdding: boolean): void;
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
/** In layout units, so that a graph of two or three nodes is not blown up. */
const LEAST_HALF_SIDE = 240;
const MARGIN = 16;

function frameOf({ nodes }: Scene): { x: [number, number]; y: [number, number] } {
  if (nodes.rows.length === 0) return { x: [0, 1], y: [0, 1] };
  const { left, bottom, width, height } = boxAround({
    x: new Float64Array(nodes.x),
    y: new Float64Array(nodes.y),
  });
  const around = (start: number, length: number): [number, number] => {
    const half = Math.max(LEAST_HALF_SIDE, length / 2) + MARGIN;
    return [start + length / 2 - half, start + length / 2 + half];
  };
  return { x: around(left, width), y: around(bottom, height) };
}

/** The drawing itself, apart from React: it shows pictures, and tells its listener what the user does. */
export class Stage {
  private readonly renderer: Renderer;
  private readonly foreground: Foreground;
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
    container: HTMLElement,
    private readonly listener: StageListener,
  ) {
    this.renderer = new Renderer(container);
    this.foreground = new Foreground(this.renderer, listener.onClick);
    this.renderer.getCamera().on('updated', () => {
      clearTimeout(this.settling);
      this.settling = setTimeout(() => this.reportCamera(), SETTLE_MS);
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
    if (scene.layoutKey !== this.scene?.layoutKey) {
      this.tuner = new BudgetTuner();
      this.foreground.show(undefined);
      graph.clear();
      renderer.setCustomBBox(frameOf(scene));
    }
    if (scene.drawnEdgeCount < (this.scene?.drawnEdgeCount ?? 0)) graph.clearEdges();
    this.scene = scene;
    await fillGraph(graph, picture, signal);
    if (signal.aborted) return;
    renderer.isHeld = false;
    this.foreground.show(picture);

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

  zoom(direction: 'in' | 'out'): void {
    const { ratio } = this.renderer.getCamera();
    this.glideTo({ ratio: direction === 'in' ? ratio / ZOOM_FACTOR : ratio * ZOOM_FACTOR });
  }

  fit(): void {
    this.glideTo(FITTED);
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

  private reportCamera(): void {
    const { x, y, ratio } = this.renderer.getCamera();
    if (isSameCamera({ x, y, ratio }, this.known)) return;
    this.known = { x, y, ratio };
    this.listener.onCameraChange(this.known);
  }
}

function isSameCamera(a: Camera, b: Camera): boolean {
  return a.x === b.x && a.y === b.y && a.ratio === b.ratio;
}

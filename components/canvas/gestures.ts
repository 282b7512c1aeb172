import { isFaded } from '@/engine/pictures/paint';
import { isInside, type Point } from './geometry';
import type { Stage } from './stage';

export interface GestureListener {
  /** Otherwise every press is left to Sigma. */
  canHandleNodes(): boolean;
  isLassoOn(): boolean;
  onPress(): void;
  onLasso(rows: number[], isAdding: boolean): void;
  onMove(spots: Map<number, Point>): Promise<void>;
  /** `node` is the scene's node under the pointer, if any. */
  onMenu(at: Point, node: number | undefined): void;
}

interface Gesture {
  move(to: Point, from: Point): void;
  end(): void;
  cancel(): void;
}

/** In pixels. A press that strays less than this is a click. */
const SLOP = 4;
/** A node with a smaller radius on screen is dragged only once it is selected. */
const SPECK = 2;
/** So that a long lasso stays quick to test against many nodes. */
const LASSO_STEP = 5;

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

function lasso({ foreground }: Stage, start: Point, onEnd: (rows: number[]) => void): Gesture {
  const outline = [start];
  return {
    move(to) {
      if (distance(to, outline[outline.length - 1]) >= LASSO_STEP) outline.push(to);
      foreground.trace(outline);
    },
    end() {
      foreground.trace(undefined);
      const { picture, projection } = foreground;
      if (!picture || !projection) return;
      const isCaught = (node: number) =>
        projection.isInView(node) && !isFaded(picture, node) && isInside(projection.point(node), outline);
      onEnd([...picture.scene.nodes.rows.filter((_, node) => isCaught(node))]);
    },
    cancel: () => foreground.trace(undefined),
  };
}

/** A selected node brings the rest of the selection along. */
function drag({ foreground, mover }: Stage, node: number, listener: GestureListener): Gesture {
  const nodes = foreground.selected.includes(node) ? foreground.selected : [node];
  return {
    move: (to, from) => mover.shift(nodes, { x: to.x - from.x, y: to.y - from.y }),
    end: () => mover.drop(listener.onMove),
    cancel: () => mover.cancel(),
  };
}

/** Takes the presses that drag nodes or draw a lasso before Sigma can pan with them, until `signal` ends. */
export function watchGestures(stage: Stage, listener: GestureListener, signal: AbortSignal): void {
  const { container, foreground } = stage;

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = container.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function follow(gesture: Gesture, press: PointerEvent): void {
    const over = new AbortController();
    const options = { capture: true, signal: AbortSignal.any([signal, over.signal]) };
    let last = pointOf(press);
    let hasMoved = false;
    function onMove(event: PointerEvent) {
      const point = pointOf(event);
      if (event.pointerId !== press.pointerId || (!hasMoved && distance(point, last) < SLOP)) return;
      gesture.move(point, last);
      [last, hasMoved] = [point, true];
    }
    function onRelease() {
      over.abort();
      if (hasMoved) gesture.end();
      else foreground.click(last, press.shiftKey);
    }
    function onCancel(event: Event) {
      event.stopPropagation();
      over.abort();
      gesture.cancel();
    }
    window.addEventListener('pointermove', onMove, options);
    window.addEventListener('pointerup', onRelease, options);
    window.addEventListener('pointercancel', onCancel, options);
    window.addEventListener('keydown', (event) => event.key === 'Escape' && onCancel(event), options);
  }

  function onPress(event: PointerEvent): void {
    listener.onPress();
    if (event.button !== 0 || !event.isPrimary || !listener.canHandleNodes()) return;
    const start = pointOf(event);
    const node = foreground.nodeAt(start);
    const hasModifier = event.shiftKey || event.altKey || event.ctrlKey || event.metaKey;
    // A finger, or a pointer among specks, is on some node nearly anywhere, and must still be able to pan.
    const isSpeck = node !== undefined && (foreground.projection?.radius(node) ?? 0) < SPECK;
    const isReluctant = isSpeck || listener.isLassoOn() || event.pointerType === 'touch';
    const isGrabbed = node !== undefined && (!isReluctant || foreground.selected.includes(node));
    if (isGrabbed && !hasModifier) follow(drag(stage, node, listener), event);
    else if (hasModifier || listener.isLassoOn()) {
      follow(
        lasso(stage, start, (rows) => listener.onLasso(rows, event.shiftKey)),
        event,
      );
    } else return;
    event.stopPropagation();
  }

  function onMenu(event: MouseEvent): void {
    event.preventDefault();
    listener.onMenu(pointOf(event), foreground.nodeAt(pointOf(event)));
  }

  container.addEventListener('pointerdown', onPress, { capture: true, signal });
  container.addEventListener('contextmenu', onMenu, { signal });
  // Or the browser would take away the focus that `onPress` gave.
  container.addEventListener('mousedown', (event) => event.preventDefault(), { signal });
}

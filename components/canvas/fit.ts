import type { Scene } from '@/engine/scene/scene';
import type { View } from '@/engine/scene/view';
import type { Renderer } from './renderer';

export type Camera = NonNullable<View['camera']>;

/** In pixels, enough to clear the buttons in the corners. */
const MARGIN = 80;

/** The camera that fits the layout, drawn back far enough for any node that is pinned outside it. */
export function cameraAround(renderer: Renderer, scene: Scene | undefined, fitted: Camera): Camera {
  if (!scene?.pins) return fitted;
  const seenBy = { cameraState: { ...fitted, angle: 0 } };
  const { width, height } = renderer.getDimensions();
  let [left, top, right, bottom] = [0, 0, width, height];
  for (const node of scene.pins.nodes) {
    const { x, y } = renderer.graphToViewport({ x: scene.nodes.x[node], y: scene.nodes.y[node] }, seenBy);
    [left, right] = [Math.min(left, x - MARGIN), Math.max(right, x + MARGIN)];
    [top, bottom] = [Math.min(top, y - MARGIN), Math.max(bottom, y + MARGIN)];
  }
  const ratio = Math.max((right - left) / width, (bottom - top) / height);
  if (ratio === 1) return fitted;
  return {
    ...renderer.viewportToFramedGraph({ x: (left + right) / 2, y: (top + bottom) / 2 }, seenBy),
    ratio,
  };
}

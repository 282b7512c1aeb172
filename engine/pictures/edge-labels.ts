import type { Scene } from '@/engine/scene/scene';
import { middleOf, type Point } from './edge-shapes';
import { LABEL_HEIGHT, type Placing, type Rectangle, shorten, touches } from './labels';
import { drawnLanes } from './lanes';

const MOST_PLACED = 150;
const MOST_TRIED = 1500;
const SPACING = 4;

interface EdgeLabelRequest {
  scene: Scene;
  projection: Placing;
  measure(text: string): number;
  /** The nodes' labels, the legend and the like. */
  obstacles: Rectangle[];
  isShown(edge: number): boolean;
  isBulk?: boolean;
}

/** At the middle of the course of each edge that is long enough to own its label, where that touches nothing else. */
export function placeEdgeLabels({
  scene,
  projection,
  measure,
  obstacles,
  isShown,
  isBulk,
}: EdgeLabelRequest) {
  const { sources, targets } = scene.edges;
  const labels = scene.finish?.edgeLabels?.slice(0, scene.drawnEdgeCount) ?? [];
  const placed: (Rectangle & { text: string })[] = [];
  const lanes = labels.length > 0 ? drawnLanes(scene, isBulk) : [];
  const pointOf = (node: number): Point => [projection.x(node), projection.y(node)];
  let tried = 0;
  for (const [edge, label] of labels.entries()) {
    const [from, to] = [sources[edge], targets[edge]];
    const lane = lanes[edge];
    if (!lane) continue;
    const [x, y] = middleOf(pointOf(from), pointOf(to), lane);
    if (!label || x < 0 || y < 0 || x > projection.width || y > projection.height || !isShown(edge)) continue;
    if (placed.length === MOST_PLACED || ++tried > MOST_TRIED) break;
    const text = shorten(label);
    const width = measure(text);
    const length = Math.hypot(projection.x(from) - projection.x(to), projection.y(from) - projection.y(to));
    if (length - projection.radius(from) - projection.radius(to) < width + 2 * SPACING) continue;
    const spot = { left: x - width / 2, top: y - LABEL_HEIGHT / 2, width, height: LABEL_HEIGHT, text };
    if (![...obstacles, ...placed].some((other) => touches(spot, other, SPACING))) placed.push(spot);
  }
  return placed;
}

import { curvePoints } from '@/engine/pictures/edge-shapes';
import { drawnLanes } from '@/engine/pictures/lanes';
import { isEdgeFaded, type Picture } from '@/engine/pictures/paint';
import { distanceToCourse, type Point } from './geometry';
import type { Projection } from './projection';

/** In pixels. */
const REACH = 3;
/** Among more edges than this, one is under the pointer nearly anywhere. */
const MOST_EDGES = 3000;

/** The scene's edge that passes nearest to a point of the screen, if any is within reach. Loops are left out. */
export function edgeAt(picture: Picture, projection: Projection, point: Point): number | undefined {
  const { edges, drawnEdgeCount, place } = picture.scene;
  if (drawnEdgeCount > MOST_EDGES || place?.groups) return undefined;
  let found: number | undefined;
  let least = REACH;
  for (const [edge, lane] of drawnLanes(picture.scene).entries()) {
    const [from, to] = [edges.sources[edge], edges.targets[edge]];
    if (!lane || from === to || isEdgeFaded(picture, edge)) continue;
    const [start, end] = [projection.point(from), projection.point(to)];
    const course = curvePoints([start.x, start.y], [end.x, end.y], lane);
    const distance = distanceToCourse(point, course);
    if (distance < least) [found, least] = [edge, distance];
  }
  return found;
}

export interface Point {
  x: number;
  y: number;
}

/** By the winding number, so that a lasso which goes round twice still holds its middle. */
export function isInside({ x, y }: Point, outline: readonly Point[]): boolean {
  let winding = 0;
  let from = outline[outline.length - 1];
  for (const to of outline) {
    if (from.y > y !== to.y > y && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y)) {
      winding += to.y > from.y ? 1 : -1;
    }
    from = to;
  }
  return winding !== 0;
}

/** The nearest candidate within 60° of a direction, which is a unit vector. Straight ahead counts as nearer. */
export function nearestToward(
  from: Point,
  direction: Point,
  candidates: Iterable<number>,
  pointOf: (candidate: number) => Point,
): number | undefined {
  let nearest: number | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const { x, y } = pointOf(candidate);
    const distance = Math.hypot(x - from.x, y - from.y);
    const alignment = ((x - from.x) * direction.x + (y - from.y) * direction.y) / distance;
    const cost = distance / alignment ** 3;
    if (alignment >= 0.5 && cost < least) [nearest, least] = [candidate, cost];
  }
  return nearest;
}

type Pair = readonly [x: number, y: number];

export function distanceToSegment([x, y]: Pair, [fromX, fromY]: Pair, [toX, toY]: Pair): number {
  const [across, down] = [toX - fromX, toY - fromY];
  const along = ((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2 || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.hypot(x - fromX - share * across, y - fromY - share * down);
}

/** To the nearest place on the line that runs through these points. */
export const distanceToCourse = ({ x, y }: Point, course: readonly Pair[]): number =>
  Math.min(...course.slice(1).map((to, index) => distanceToSegment([x, y], course[index], to)));

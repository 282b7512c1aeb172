import type { SceneEdges } from '@/engine/scene/scene';
import type { Placing } from './labels';

type Point = [x: number, y: number];

export interface EdgeShape {
  /** Path data. */
  line: string;
  head?: string;
}

/** An edge's place among those that join the same two nodes, in either direction. */
export interface Lane {
  index: number;
  count: number;
}

/** More edges than this between two nodes could not be told apart, and Sigma's cost grows with their square. */
export const MOST_PARALLEL = 12;
const BEND = 0.25;
const LOOP_ANGLES = [5, 85].map((degrees) => (-degrees * Math.PI) / 180);
const LEAST_LOOP = 12;

export const pathPoint = ([x, y]: Point) => `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;

function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to[0] - from[0], to[1] - from[1]) || 1);
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** The point `share` of the way along, moved sideways by `aside` of the whole length. */
function beside([x, y]: Point, [toX, toY]: Point, share: number, aside: number): Point {
  return [x + share * (toX - x) - aside * (toY - y), y + share * (toY - y) + aside * (toX - x)];
}

/** A lane for each of the first `edgeCount` edges, but none for those past `MOST_PARALLEL` in one direction. */
export function lanesOf({ sources, targets }: SceneEdges, edgeCount: number): (Lane | undefined)[] {
  const bundles = new Map<string, { forward: number; backward: number }>();
  const places = Array.from({ length: edgeCount }, (_, edge) => {
    const way = sources[edge] <= targets[edge] ? 'forward' : 'backward';
    const key = `${Math.min(sources[edge], targets[edge])} ${Math.max(sources[edge], targets[edge])}`;
    const bundle = bundles.get(key) ?? { forward: 0, backward: 0 };
    bundles.set(key, bundle);
    if (bundle[way] === MOST_PARALLEL) return undefined;
    bundle[way]++;
    return { bundle, index: bundle.forward + bundle.backward - 1 };
  });
  return places.map(
    (place) => place && { index: place.index, count: place.bundle.forward + place.bundle.backward },
  );
}

/** Where the line stops, and the head from there to the target's rim. */
function arrive(centre: Point, from: Point, radius: number, headLength: number) {
  if (headLength === 0) return { end: centre };
  const tip = towards(centre, from, radius);
  const end = towards(centre, from, radius + headLength);
  const corners = [tip, beside(tip, end, 1, 0.4), beside(tip, end, 1, -0.4)];
  return { end, head: `M${corners.map(pathPoint).join('L')}Z` };
}

function loop(centre: Point, radius: number, { index }: Lane, headLength: number): EdgeShape {
  const reach = Math.max(LEAST_LOOP, radius) + radius + 0.5 * index * Math.max(LEAST_LOOP, radius);
  const at = (angle: number, distance: number): Point => [
    centre[0] + distance * Math.cos(angle),
    centre[1] + distance * Math.sin(angle),
  ];
  // A cubic curve gets a little over half of the way to control points this far apart.
  const [out, back] = LOOP_ANGLES.map((angle) => at(angle, 1.75 * reach));
  const { end, head } = arrive(centre, back, radius, headLength);
  const line = `M${pathPoint(centre)}C${[out, back, end].map(pathPoint).join(' ')}`;
  return { line, head };
}

/** Straight, bent clear of its parallels, or a loop. A `headLength` of 0 draws no arrow. */
export function edgeShape(
  placing: Placing,
  [source, target]: [number, number],
  lane: Lane,
  headLength: number,
): EdgeShape {
  const from: Point = [placing.x(source), placing.y(source)];
  const to: Point = [placing.x(target), placing.y(target)];
  const radius = placing.radius(target);
  if (source === target) return loop(from, radius, lane, headLength);
  const bend = BEND * (lane.index - (lane.count - 1) / 2) * (source < target ? 1 : -1);
  const control = beside(from, to, 0.5, bend);
  const gap = Math.hypot(to[0] - from[0], to[1] - from[1]) - radius - placing.radius(source);
  const { end, head } = arrive(to, control, radius, Math.max(0, Math.min(headLength, gap)));
  const course = bend === 0 ? 'L' : `Q${pathPoint(control)} `;
  return {
    line: `M${pathPoint(from)}${course}${pathPoint(end)}`,
    head,
  };
}

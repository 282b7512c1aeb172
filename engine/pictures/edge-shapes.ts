/** The courses of edges, for the canvas and for SVG. As on a screen, y runs down. */
import type { Placing } from './labels';
import type { Lane } from './lanes';

export type Point = [x: number, y: number];

export interface EdgeShape {
  /** Path data. */
  line: string;
  head?: string;
}

const LOOP_ANGLES = [5, 85].map((degrees) => (-degrees * Math.PI) / 180);
const LEAST_LOOP = 12;
const CURVE_PIECES = 8;
const LOOP_PIECES = 16;

export const pathPoint = ([x, y]: Point) => `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;

function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to[0] - from[0], to[1] - from[1]) || 1);
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** The point `share` of the way along, moved sideways by `aside` of the whole length. */
function beside([x, y]: Point, [toX, toY]: Point, share: number, aside: number): Point {
  return [x + share * (toX - x) - aside * (toY - y), y + share * (toY - y) + aside * (toX - x)];
}

const controlOf = (from: Point, to: Point, { bend }: Lane) => beside(from, to, 0.5, -bend);

/** The two control points of a loop, which reaches at least `least` beyond its node's rim. */
function loopControls([x, y]: Point, radius: number, { index }: Lane, least: number): Point[] {
  const reach = radius + (1 + 0.5 * index) * Math.max(least, radius);
  // A cubic curve gets a little over half of the way to control points this far apart.
  return LOOP_ANGLES.map((angle) => [x + 1.75 * reach * Math.cos(angle), y + 1.75 * reach * Math.sin(angle)]);
}

/** A point of a Bézier curve, by de Casteljau's rule. */
function along(controls: Point[], share: number): Point {
  if (controls.length === 1) return controls[0];
  return along(
    controls.slice(1).map((next, index) => beside(controls[index], next, share, 0)),
    share,
  );
}

const traced = (controls: Point[], pieces: number) =>
  Array.from({ length: pieces + 1 }, (_, piece) => along(controls, piece / pieces));

export const middleOf = (from: Point, to: Point, lane: Lane): Point => beside(from, to, 0.5, -lane.bend / 2);

/** An edge as straight pieces, from centre to centre. */
export function curvePoints(from: Point, to: Point, lane: Lane): Point[] {
  return lane.bend === 0 ? [from, to] : traced([from, controlOf(from, to, lane), to], CURVE_PIECES);
}

export function loopPoints(centre: Point, radius: number, lane: Lane, least = LEAST_LOOP): Point[] {
  return traced([centre, ...loopControls(centre, radius, lane, least), centre], LOOP_PIECES);
}

/** Where the line stops, and the head from there to the target's rim. */
function arrive(centre: Point, from: Point, radius: number, headLength: number) {
  if (headLength === 0) return { end: centre };
  const tip = towards(centre, from, radius);
  const end = towards(centre, from, radius + headLength);
  const corners = [tip, beside(tip, end, 1, 0.4), beside(tip, end, 1, -0.4)];
  return { end, head: `M${corners.map(pathPoint).join('L')}Z` };
}

function loop(centre: Point, radius: number, lane: Lane, headLength: number): EdgeShape {
  const [out, back] = loopControls(centre, radius, lane, LEAST_LOOP);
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
  const control = controlOf(from, to, lane);
  const gap = Math.hypot(to[0] - from[0], to[1] - from[1]) - radius - placing.radius(source);
  const { end, head } = arrive(to, control, radius, Math.max(0, Math.min(headLength, gap)));
  const course = lane.bend === 0 ? 'L' : `Q${pathPoint(control)} `;
  return {
    line: `M${pathPoint(from)}${course}${pathPoint(end)}`,
    head,
  };
}

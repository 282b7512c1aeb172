/** The shapes that keep loops and parallel edges apart where Sigma's own programs do not draw them. */
import type { Point } from './geometry';

const BEND = 0.12;
const CURVE_PIECES = 8;
const LOOP_PIECES = 16;

/** Numbers the edges that it is shown, from 0 for each pair of ends. Arrows tell opposite edges apart. */
export function laneCounter(nodeCount: number, directed: boolean) {
  const counts = new Map<number, number>();
  return (source: number, target: number): number => {
    const key = directed || source < target ? source * nodeCount + target : target * nodeCount + source;
    const lane = counts.get(key) ?? 0;
    counts.set(key, lane + 1);
    return lane;
  };
}

/** Lane 0 is straight. The others bow out to alternate sides, whichever end they start from. */
export function strand(from: Point, to: Point, lane: number): Point[] {
  if (lane === 0) return [from, to];
  const isForward = from.x === to.x ? from.y < to.y : from.x < to.x;
  const bend = BEND * Math.ceil(lane / 2) * (lane % 2 === Number(isForward) ? 1 : -1);
  const [across, up] = [to.x - from.x, to.y - from.y];
  return Array.from({ length: CURVE_PIECES + 1 }, (_, piece) => {
    const along = piece / CURVE_PIECES;
    const out = 2 * bend * along * (1 - along);
    return { x: from.x + along * across - out * up, y: from.y + along * up + out * across };
  });
}

/** A ring through the node's centre, in units of its radius on screen. Each lane's is larger. */
export function loop(lane: number): Point[] {
  const radius = 1 + 0.35 * lane;
  return Array.from({ length: LOOP_PIECES + 1 }, (_, piece) => {
    const angle = (2 * Math.PI * piece) / LOOP_PIECES;
    return { x: radius * Math.sin(angle), y: radius * (Math.cos(angle) - 1) };
  });
}

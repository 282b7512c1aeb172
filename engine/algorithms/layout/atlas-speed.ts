/**
 * ForceAtlas2's adaptive speed, with Gephi's constants. A node swings when its force changes direction, and
 * has traction when it does not. The graph speeds up until the swinging is all that it can tolerate.
 */
import type { Points } from './points';

export interface Pace {
  speed: number;
  efficiency: number;
}

const LEAST_EFFICIENCY = 0.05;
const MOST_SPEED = 1000;
const MOST_TOLERANCE = 10;
const MOST_RISE = 1.5;

const length = (x: number, y: number) => Math.sqrt(x * x + y * y);

function adapt(pace: Pace, swinging: number, traction: number, count: number): void {
  const likely = 0.05 * Math.sqrt(count);
  let tolerance = Math.max(
    Math.sqrt(likely),
    Math.min(MOST_TOLERANCE, (likely * traction) / (count * count)),
  );
  if (swinging > 2 * traction) {
    if (pace.efficiency > LEAST_EFFICIENCY) pace.efficiency /= 2;
    tolerance = Math.max(tolerance, 1);
  }
  const wanted = (tolerance * pace.efficiency * traction) / swinging;
  if (swinging > tolerance * traction) {
    if (pace.efficiency > LEAST_EFFICIENCY) pace.efficiency *= 0.7;
  } else if (pace.speed < MOST_SPEED) {
    pace.efficiency *= 1.3;
  }
  pace.speed = Math.min(wanted, MOST_RISE * pace.speed);
}

/** Moves each node along its force, the more slowly the more it swings. */
export function move(points: Points, masses: Float64Array, forces: Points, before: Points, pace: Pace): void {
  const swingOf = (node: number) =>
    masses[node] * length(forces.x[node] - before.x[node], forces.y[node] - before.y[node]);
  let swinging = 0;
  let traction = 0;
  for (let node = 0; node < masses.length; node++) {
    swinging += swingOf(node);
    traction += (masses[node] * length(forces.x[node] + before.x[node], forces.y[node] + before.y[node])) / 2;
  }
  if (swinging > 0 && traction > 0) adapt(pace, swinging, traction, masses.length);
  for (let node = 0; node < masses.length; node++) {
    const speed = pace.speed / (1 + Math.sqrt(pace.speed * swingOf(node)));
    points.x[node] += speed * forces.x[node];
    points.y[node] += speed * forces.y[node];
  }
}

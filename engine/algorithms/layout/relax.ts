/**
 * Moves nodes under the forces of ForceAtlas2 (Jacomy, Venturini, Heymann and Bastian, 2014): edges pull
 * in proportion to their length, and nodes push by degree. Each step is the force over the node's own
 * stiffness, plus momentum, so hubs and leaves settle together in tens of rounds.
 */
import type { Level } from './coarsen';
import { newPoints, type Points } from './points';
import { Repulsion } from './repulsion';

const MOMENTUM = 0.85;
/** Gravity is weaker sideways, so that a round graph fills a wide frame. */
const WIDENING = 1.15;
/** Up to this many nodes, a more exact push costs too little to matter. */
const EXACT_LIMIT = 1500;

/** Adds the pull of edges and of gravity to `forces`, and divides by stiffness to make each a step. */
function pull({ graph, masses }: Level, { x, y }: Points, gravity: number, forces: Points): void {
  const { offsets, targets, weights } = graph;
  for (let node = 0; node < masses.length; node++) {
    const weight = gravity * masses[node];
    let stiffness = 0;
    let towardsX = 0;
    let towardsY = 0;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      stiffness += weights[arc];
      towardsX += weights[arc] * x[targets[arc]];
      towardsY += weights[arc] * y[targets[arc]];
    }
    forces.x[node] = (forces.x[node] + towardsX) / (stiffness + weight / WIDENING) - x[node];
    forces.y[node] = (forces.y[node] + towardsY) / (stiffness + weight * WIDENING) - y[node];
  }
}

function move({ x, y }: Points, speeds: Points, steps: Points, heat: number, limit: number): void {
  for (let node = 0; node < x.length; node++) {
    // A node that has overshot loses its momentum.
    const isOnCourse = speeds.x[node] * steps.x[node] + speeds.y[node] * steps.y[node] > 0;
    const kept = isOnCourse ? MOMENTUM : MOMENTUM / 2;
    const dx = kept * speeds.x[node] + heat * steps.x[node];
    const dy = kept * speeds.y[node] + heat * steps.y[node];
    const brake = Math.min(1, limit / Math.sqrt(dx * dx + dy * dy));
    speeds.x[node] = dx * brake;
    speeds.y[node] = dy * brake;
    x[node] += speeds.x[node];
    y[node] += speeds.y[node];
  }
}

export function relax(
  level: Level,
  points: Points,
  { rounds, gravity, longestStep }: { rounds: number; gravity: number; longestStep: number },
  onRound: () => void,
): void {
  if (rounds === 0) return;
  const count = level.masses.length;
  const repulsion = new Repulsion(points, level.masses, count <= EXACT_LIMIT ? 1.6 : 0.9);
  const speeds = newPoints(count);
  const steps = newPoints(count);
  for (let round = 0; round < rounds; round++) {
    const heat = 0.05 + 0.6 * (1 - round / rounds);
    repulsion.measure(steps);
    pull(level, points, gravity, steps);
    move(points, speeds, steps, heat, heat * longestStep);
    onRound();
  }
}

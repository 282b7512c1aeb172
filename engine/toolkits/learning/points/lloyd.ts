/**
 * k-means: the clusters of the best of several runs of Lloyd's method. Each starts from greedy k-means++,
 * which seldom puts two centres in one cluster.
 * Arthur and Vassilvitskii (2007). k-means++: the advantages of careful seeding. SODA.
 */
import { sum } from '@/engine/algorithms/sums';
import { Random } from '@/engine/core/random';
import type { Team } from '@/engine/parallel/kernel';
import { bestOf } from '@/engine/toolkits/learning/fitting';
import { type Points, squaredDistance } from './points';

export interface Settings {
  k: number;
  iterations: number;
  tries: number;
  seed: number;
}

export interface Clustering {
  /** Each point's cluster, below k. */
  of: Int32Array;
  /** Each point's squared distance from its centre, and their sum. */
  squares: Float64Array;
  inertia: number;
  iterations: number;
  converged: boolean;
}

/** It has settled once a round lowers the inertia by less than this share. */
const LEAST_GAIN = 1e-6;

function drawInProportion(squares: Float64Array, total: number, random: Random): number {
  let rest = random.fraction() * total;
  for (let point = 0; point < squares.length; point++) {
    rest -= squares[point];
    if (rest < 0) return point;
  }
  return squares.findLastIndex((square) => square > 0);
}

/** Writes each point's squared distance from its nearest centre, were `centre` one too, and gives their sum. */
function withCentre(points: Points, centre: number, squares: Float64Array, into: Float64Array): number {
  let total = 0;
  for (let point = 0; point < points.count; point++) {
    into[point] = Math.min(squares[point], squaredDistance(points, point, points, centre));
    total += into[point];
  }
  return total;
}

/** Fewer than k, when there are fewer distinct points. */
function chooseCentres(points: Points, k: number, random: Random, poll: () => void): Points {
  const { dimensions } = points;
  const squares = new Float64Array(points.count).fill(Number.POSITIVE_INFINITY);
  const trial = new Float64Array(points.count);
  const chosen = [random.below(points.count)];
  let total = withCentre(points, chosen[0], squares, squares);
  while (chosen.length < k && total > 0) {
    const candidates = Array.from({ length: 2 + Math.floor(Math.log2(k)) }, () =>
      drawInProportion(squares, total, random),
    );
    const totals = candidates.map((candidate) => withCentre(points, candidate, squares, trial));
    const best = candidates[totals.indexOf(Math.min(...totals))];
    total = withCentre(points, best, squares, squares);
    chosen.push(best);
    poll();
  }
  const values = chosen.flatMap((point) => [
    ...points.values.subarray(point * dimensions, (point + 1) * dimensions),
  ]);
  return { count: chosen.length, dimensions, values: Float64Array.from(values) };
}

/** Puts each point with its nearest centre, and gives the inertia. */
function assign(points: Points, centres: Points, of: Int32Array, squares: Float64Array): number {
  let inertia = 0;
  for (let point = 0; point < points.count; point++) {
    let least = Number.POSITIVE_INFINITY;
    for (let centre = 0; centre < centres.count; centre++) {
      const square = squaredDistance(points, point, centres, centre);
      if (square >= least) continue;
      least = square;
      of[point] = centre;
    }
    squares[point] = least;
    inertia += least;
  }
  return inertia;
}

/** Moves each centre to the mean of its points. One without any stays. */
function recentre({ count, dimensions, values }: Points, centres: Points, of: Int32Array): void {
  const sizes = new Int32Array(centres.count);
  const pulls = new Float64Array(centres.values.length);
  for (let point = 0; point < count; point++) {
    const at = of[point] * dimensions;
    sizes[of[point]]++;
    for (let axis = 0; axis < dimensions; axis++)
      pulls[at + axis] += values[point * dimensions + axis] - centres.values[at + axis];
  }
  pulls.forEach((pull, at) => {
    centres.values[at] += pull / (sizes[Math.floor(at / dimensions)] || 1);
  });
}

function settle(points: Points, centres: Points, mostIterations: number, poll: () => void): Clustering {
  const of = new Int32Array(points.count);
  const squares = new Float64Array(points.count);
  let before = Number.POSITIVE_INFINITY;
  let iterations = 0;
  let converged = false;
  for (; !converged && iterations < mostIterations; iterations++) {
    const inertia = assign(points, centres, of, squares);
    recentre(points, centres, of);
    converged = before - inertia <= LEAST_GAIN * inertia;
    before = inertia;
    poll();
  }
  for (let point = 0; point < points.count; point++)
    squares[point] = squaredDistance(points, point, centres, of[point]);
  return { of, squares, inertia: sum(squares), iterations, converged };
}

export function cluster(
  { points, settings }: { points: Points; settings: Settings },
  team: Team,
): Clustering {
  const random = new Random(settings.seed);
  function attempt(index: number): Clustering {
    const poll = () => team.progress(index / settings.tries);
    return settle(points, chooseCentres(points, settings.k, random, poll), settings.iterations, poll);
  }
  return bestOf(settings.tries, attempt, (next, best) => next.inertia < best.inertia);
}

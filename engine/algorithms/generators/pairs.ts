/** Numbers the pairs of different nodes, so that choosing edges is choosing numbers. */
import type { Random } from '@/engine/core/random';

export const pairCount = (n: number, directed: boolean): number =>
  n < 2 ? 0 : (n * (n - 1)) / (directed ? 1 : 2);

/** Unordered pairs run (0, 1), (0, 2), (1, 2), (0, 3), … This is the larger node of one. */
function largerOf(pair: number): number {
  const guess = Math.floor((1 + Math.sqrt(1 + 8 * pair)) / 2);
  // The root can round up among the largest numbers.
  return pairCount(guess, false) > pair ? guess - 1 : guess;
}

/** Hands on the two nodes of a pair. When directed, each pair is followed by its reverse. */
export function withPair(
  pair: number,
  directed: boolean,
  use: (source: number, target: number) => void,
): void {
  const unordered = directed ? Math.floor(pair / 2) : pair;
  const larger = largerOf(unordered);
  const smaller = unordered - pairCount(larger, false);
  if (directed && pair % 2 === 1) use(larger, smaller);
  else use(smaller, larger);
}

/** Uniform in [0, 1) to 53 bits, since there can be far more than 2³² pairs. */
export const fineFraction = (random: Random): number =>
  ((random.bits() >>> 11) + random.fraction()) / 2 ** 21;

/** How many trials fail before one succeeds with probability p, given a uniform draw. */
export const failuresBefore = (p: number, draw: number): number =>
  Math.floor(Math.log1p(-draw) / Math.log1p(-p));

/**
 * Visits each number from `start` up to `end` with probability p, in time linear in the visits, by
 * drawing the gaps between them (Batagelj and Brandes, 2005).
 */
export function eachWithChance(
  random: Random,
  p: number,
  [start, end]: [number, number],
  visit: (index: number) => void,
): void {
  if (p === 0) return;
  const gap = () => (p === 1 ? 0 : failuresBefore(p, fineFraction(random)));
  for (let index = start + gap(); index < end; index += 1 + gap()) visit(index);
}

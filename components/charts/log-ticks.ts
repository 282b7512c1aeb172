import type { Span } from '@/workers/session/charts/chart';

/** The numbers like 0.5, 1, 2, 5 and 10 that lie in a span. */
function roundNumbers([from, to]: Span): number[] {
  const lowest = Math.floor(Math.log10(from));
  const powers = Array.from({ length: Math.floor(Math.log10(to)) - lowest + 1 }, (_, step) => lowest + step);
  return powers
    .flatMap((power) => [1, 2, 5].map((digit) => Number(`${digit}e${power}`)))
    .filter((value) => value >= from && value <= to);
}

/** For a log axis that spans less than a hundredfold, where Plot may label one tick or none. */
export function narrowLogTicks([from, to]: Span): number[] | undefined {
  if (!(from > 0 && to > from && to < 100 * from)) return undefined;
  if (to >= 10 * from) return roundNumbers([from, to]);
  const [step] = roundNumbers([(to - from) / 5, to - from]);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, tick) => (first + tick) * step);
}

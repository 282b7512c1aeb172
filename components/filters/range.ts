import { formatMoment, readMoment } from '@/engine/core/moments';
import { formatNumber } from '@/engine/core/words';
import type { Bin } from '@/engine/store/filters/bins';
import type { Rule } from '@/engine/store/filters/rule';

/** The first and the last bin that a brush covers. */
export type Span = readonly [first: number, last: number];
export type Bound = Bin['first'];

export const holdsDates = (bins: Bin[]): boolean => typeof bins[0]?.first === 'string';

export const boundsOf = ({ min, max, from, to }: Rule) => [from ?? min, to ?? max];

/** Whole numbers may be years or codes, so they get no separators. */
export function formatBound(bound: Bound): string {
  if (typeof bound === 'string') return formatMoment(bound);
  return Number.isSafeInteger(bound) ? String(bound) : formatNumber(bound);
}

const positionOf = (bound: Bound, end: 'start' | 'end') =>
  typeof bound === 'number' ? bound : (readMoment(bound)?.[end] ?? Number.NaN);

/** The bins that a rule's range touches, if it has one. */
export function spanOfRange(bins: Bin[], rule: Rule): Span | undefined {
  const [low, high] = boundsOf(rule);
  if (low === undefined && high === undefined) return undefined;
  const start = low === undefined ? Number.NEGATIVE_INFINITY : positionOf(low, 'start');
  const end = high === undefined ? Number.POSITIVE_INFINITY : positionOf(high, 'end');
  const first = Math.max(
    0,
    bins.findLastIndex((bin) => positionOf(bin.first, 'start') <= start),
  );
  const last = bins.findIndex((bin) => positionOf(bin.last, 'end') >= end);
  return [first, last < 0 ? bins.length - 1 : Math.max(first, last)];
}

export const NO_RANGE: Rule = { min: undefined, max: undefined, from: undefined, to: undefined };

/** The range that keeps these bins. */
export function rangeOfSpan(bins: Bin[], span: Span | undefined): Rule {
  if (!span) return NO_RANGE;
  const [low, high] = [bins[span[0]].first, bins[span[1]].last];
  return holdsDates(bins)
    ? { ...NO_RANGE, from: String(low), to: String(high) }
    : { ...NO_RANGE, min: Number(low), max: Number(high) };
}

/** Moved along by some bins, as far as there are any. */
export function slide([first, last]: Span, by: number, binCount: number): Span {
  const shift = Math.min(Math.max(by, -first), binCount - 1 - last);
  return [first + shift, last + shift];
}

export function describeRange(rule: Rule): string | undefined {
  const [low, high] = boundsOf(rule).map((bound) => (bound === undefined ? bound : formatBound(bound)));
  if (low && high) return low === high ? low : `${low} to ${high}`;
  return low ? `from ${low}` : high && `up to ${high}`;
}

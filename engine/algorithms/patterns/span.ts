import { seek } from '@/engine/graph/sorted';

/** Part of an array of increasing node numbers, and the operations of a set on it. */
export interface Span {
  items: Int32Array;
  start: number;
  end: number;
}

export const spanOf = (items: Int32Array): Span => ({ items, start: 0, end: items.length });

/** From this ratio of lengths, looking each item up beats reading both lists. */
const LOPSIDED = 16;

function lookUp(few: Span, { items, start, end }: Span, into: Int32Array): number {
  let size = 0;
  for (let i = few.start, at = start; i < few.end && at < end; i++) {
    at = seek(items, at, end, few.items[i]);
    if (at < end && items[at] === few.items[i]) into[size++] = items[at];
  }
  return size;
}

/** Without branches on the items, which the processor would often guess wrong. */
function merge(one: Span, other: Span, into: Int32Array): number {
  const { items: ones, end: oneEnd } = one;
  const { items: others, end: otherEnd } = other;
  let size = 0;
  for (let i = one.start, j = other.start; i < oneEnd && j < otherEnd; ) {
    const lead = ones[i] - others[j];
    const isBehindOrLevel = (lead - 1) >>> 31;
    const isAheadOrLevel = ~lead >>> 31;
    into[size] = ones[i];
    size += isBehindOrLevel & isAheadOrLevel;
    i += isBehindOrLevel;
    j += isAheadOrLevel;
  }
  return size;
}

/** Writes the common items to the start of `into`, and returns how many there are. */
export function intersect(one: Span, other: Span, into: Int32Array): number {
  const oneSize = one.end - one.start;
  const otherSize = other.end - other.start;
  if (LOPSIDED * oneSize < otherSize) return lookUp(one, other, into);
  return LOPSIDED * otherSize < oneSize ? lookUp(other, one, into) : merge(one, other, into);
}

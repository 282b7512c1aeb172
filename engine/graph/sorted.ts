import type { Csr } from './csr';

/** In increasing items, the first place from `start` on with an item of at least `least`, or `end`. */
export function seek(items: Int32Array, start: number, end: number, least: number): number {
  if (start === end || items[start] >= least) return start;
  let low = start + 1;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const NO_ARC = -1;

/** The arc from one node to another, or `NO_ARC`. Rows must be sorted. */
export function arcBetween({ offsets, targets }: Csr, tail: number, head: number): number {
  const end = offsets[tail + 1];
  const arc = seek(targets, offsets[tail], end, head);
  return arc < end && targets[arc] === head ? arc : NO_ARC;
}

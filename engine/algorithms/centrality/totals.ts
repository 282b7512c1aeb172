/**
 * Adds up what many searches contribute to one array. The searches are dealt into a fixed number of
 * hands, each summed by one thread and then added in order, so not even the rounding depends on the
 * number of threads.
 */
import type { Team } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';

/** Divisible by most thread counts. */
const MOST_HANDS = 120;
const LEAST_PER_HAND = 4;
const MERGED_AT_ONCE = 16_384;

export interface Totals {
  sums: Float64Array;
  /** By thread: where its searches add their part. */
  parts: Float64Array[];
}

export function newTotals({ threads }: Compute, length: number): Totals {
  return { sums: sharedFloat64(length), parts: Array.from({ length: threads }, () => sharedFloat64(length)) };
}

function merge({ sums, parts }: Totals, from: number): void {
  const to = Math.min(from + MERGED_AT_ONCE, sums.length);
  for (const part of parts) {
    for (let index = from; index < to; index++) sums[index] += part[index];
    part.fill(0, from, to);
  }
}

/** Calls `search` for 0 … count − 1 across the team. It must add to `totals.parts[team.rank]`. */
export function addUp(team: Team, totals: Totals, count: number, search: (index: number) => void): void {
  const hands = Math.min(MOST_HANDS, Math.ceil(count / LEAST_PER_HAND));
  for (let first = 0; first < hands; first += team.size) {
    const hand = first + team.rank;
    for (let index = hand; hand < hands && index < count; index += hands) {
      search(index);
      team.progress(Math.min(1, (first + (team.size * index) / count) / hands));
    }
    team.barrier();
    team.share(Math.ceil(totals.sums.length / MERGED_AT_ONCE), (piece) =>
      merge(totals, piece * MERGED_AT_ONCE),
    );
  }
}

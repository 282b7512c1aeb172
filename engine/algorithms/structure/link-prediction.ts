/**
 * The absent pairs that score best by their common neighbours (Liben-Nowell and Kleinberg, 2007). Each
 * node tallies the later nodes two steps away. It is skipped when even sharing all its neighbours would
 * not make the shortlist, which spares most of the work around hubs.
 */
import { Tally } from '@/engine/algorithms/tally';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { jaccardIndex, rarities, type Similarity } from './similarity';

interface Link {
  source: number;
  target: number;
  score: number;
}

const bestFirst = (one: Link, other: Link) =>
  other.score - one.score || one.source - other.source || one.target - other.target;

/** The best `size` links offered. It holds at most twice that many, and then drops the worse half. */
class Shortlist {
  private readonly links: Link[] = [];
  private bar: Link = { source: -1, target: -1, score: 0 };

  constructor(private readonly size: number) {}

  admits(source: number, target: number, score: number): boolean {
    const { bar } = this;
    if (score !== bar.score) return score > bar.score;
    return source === bar.source ? target < bar.target : source < bar.source;
  }

  offer(source: number, target: number, score: number): void {
    if (!this.admits(source, target, score)) return;
    if (this.links.push({ source, target, score }) === 2 * this.size) this.bar = this.best()[this.size - 1];
  }

  best(): Link[] {
    this.links.sort(bestFirst).splice(this.size);
    return this.links;
  }
}

interface Search {
  /** Sorted, and in either direction. */
  neighbors: Csr;
  by: Similarity;
  top: number;
  worth?: Float64Array;
  /** For each thread, room for `top` links as source, target and score. */
  found: Float64Array[];
}

function highestPossible({ neighbors: { offsets, targets }, by, worth }: Search, source: number): number {
  if (by === 'jaccard') return 1;
  let total = 0;
  for (let arc = offsets[source]; arc < offsets[source + 1]; arc++) total += worth ? worth[targets[arc]] : 1;
  return total;
}

function tallyTwoSteps(
  { neighbors: { offsets, targets }, worth }: Search,
  source: number,
  tally: Tally,
): void {
  const { totals, touched } = tally;
  let size = 0;
  for (let arc = offsets[source]; arc < offsets[source + 1]; arc++) {
    const middle = targets[arc];
    const amount = worth ? worth[middle] : 1;
    // The row is sorted and holds the source, which ends the walk.
    for (let far = offsets[middle + 1] - 1; targets[far] > source; far--) {
      const target = targets[far];
      if (totals[target] === 0) touched[size++] = target;
      totals[target] += amount;
    }
  }
  tally.size = size;
}

function offerLinks({ neighbors, by }: Search, source: number, tally: Tally, shortlist: Shortlist): void {
  const { offsets, targets } = neighbors;
  const sourceSize = offsets[source + 1] - offsets[source];
  const isJaccard = by === 'jaccard';
  for (let arc = offsets[source]; arc < offsets[source + 1]; arc++) tally.totals[targets[arc]] = 0;
  for (let i = 0; i < tally.size; i++) {
    const target = tally.touched[i];
    const total = tally.totals[target];
    const score = isJaccard ? jaccardIndex(total, sourceSize, offsets[target + 1] - offsets[target]) : total;
    shortlist.offer(source, target, score);
  }
  tally.clear();
}

function unpack(found: Float64Array): Link[] {
  const links: Link[] = [];
  for (let at = 0; found[at + 2] > 0; at += 3) {
    links.push({ source: found[at], target: found[at + 1], score: found[at + 2] });
  }
  return links;
}

const ARCS_PER_PIECE = 512;

const searchLinks = defineKernel('link prediction', (search: Search, team): Link[] => {
  const bounds = splitByArcs(search.neighbors, ARCS_PER_PIECE);
  const tally = new Tally(nodeCountOf(search.neighbors));
  const shortlist = new Shortlist(search.top);
  team.share(bounds.length - 1, (piece) => {
    for (let source = bounds[piece]; source < bounds[piece + 1]; source++) {
      if (!shortlist.admits(source, source, highestPossible(search, source))) continue;
      tallyTwoSteps(search, source, tally);
      offerLinks(search, source, tally, shortlist);
    }
    team.progress(piece / bounds.length);
  });
  search.found[team.rank].set(shortlist.best().flatMap((link) => [link.source, link.target, link.score]));
  team.barrier();
  return team.rank === 0 ? search.found.flatMap(unpack).sort(bestFirst).slice(0, search.top) : [];
});

/** Up to `top` links with a score above 0: best first, ties by source and then by target. */
export async function likeliestLinks(compute: Compute, neighbors: Csr, by: Similarity, top: number) {
  const worth = by === 'adamic_adar' ? await compute.solo(rarities, neighbors) : undefined;
  const found = Array.from({ length: compute.threads }, () => sharedFloat64(3 * top));
  return compute.team(searchLinks, { neighbors, by, top, worth, found });
}

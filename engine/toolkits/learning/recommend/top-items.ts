/**
 * Each user's best unrated items, exactly. Items are tried by falling bias, and the search ends once the
 * Cauchy–Schwarz inequality shows that no later one can enter the list.
 */
import { membersOf } from '@/engine/algorithms/groups';
import type { Csr } from '@/engine/graph/csr';
import type { Team } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';
import { Shortlist } from '@/engine/toolkits/learning/shortlist';
import { type Model, type Ratings, score } from './model';

const USERS_PER_PIECE = 64;

export interface Search {
  model: Model;
  ratings: Ratings;
  /** Each node's edges as a user. */
  byUser: Csr;
  /** Every item, by falling bias. */
  candidates: Int32Array;
  /** The greatest length of factors among each candidate and those after it. */
  longestFrom: Float64Array;
  top: number;
  /** `top` places for each node, the best first, and -1 in those that stay empty. */
  best: Int32Array;
}

const biasOf = ({ rank, factors }: Model, node: number) => factors[node * (rank + 1) + rank];

function lengthOf({ rank, factors }: Model, node: number): number {
  let sum = 0;
  for (let k = 0; k < rank; k++) sum += factors[node * (rank + 1) + k] ** 2;
  return Math.sqrt(sum);
}

export function planSearch(model: Model, ratings: Ratings, top: number): Search {
  const candidates = Int32Array.from(new Set(ratings.items));
  candidates.sort((a, b) => biasOf(model, b) - biasOf(model, a) || a - b);
  const longestFrom = new Float64Array(candidates.length + 1);
  for (let i = candidates.length - 1; i >= 0; i--) {
    longestFrom[i] = Math.max(longestFrom[i + 1], lengthOf(model, candidates[i]));
  }
  const byUser = membersOf({ of: ratings.users, count: ratings.nodeCount });
  const best = sharedInt32(ratings.nodeCount * top).fill(-1);
  return { model, ratings, byUser, candidates, longestFrom, top, best };
}

function searchFor(search: Search, user: number, ratedBy: Int32Array, shortlist: Shortlist): void {
  const { model, ratings, byUser, candidates, longestFrom } = search;
  for (let i = byUser.offsets[user]; i < byUser.offsets[user + 1]; i++) {
    const edge = byUser.targets[i];
    if (!Number.isNaN(ratings.values[edge])) ratedBy[ratings.items[edge]] = user;
  }
  const length = lengthOf(model, user);
  shortlist.clear();
  for (let i = 0; i < candidates.length; i++) {
    const item = candidates[i];
    const atMost = biasOf(model, user) + biasOf(model, item) + length * longestFrom[i];
    if (-atMost >= shortlist.limit) break;
    if (ratedBy[item] !== user) shortlist.offer(item, -score(model, user, item));
  }
  search.best.set(shortlist.items.subarray(0, shortlist.size), user * search.top);
}

export function findTopItems(search: Search, team: Team): Int32Array {
  const { nodeCount } = search.ratings;
  const { offsets } = search.byUser;
  const ratedBy = new Int32Array(nodeCount).fill(-1);
  const shortlist = new Shortlist(search.top);
  team.share(Math.ceil(nodeCount / USERS_PER_PIECE), (piece) => {
    const start = piece * USERS_PER_PIECE;
    for (let node = start; node < Math.min(nodeCount, start + USERS_PER_PIECE); node++) {
      if (offsets[node + 1] > offsets[node]) searchFor(search, node, ratedBy, shortlist);
    }
    team.progress(start / nodeCount);
  });
  return search.best;
}

/**
 * An order of elimination that keeps a factor sparse, and that factor's pattern. Trees are peeled off
 * first and hubs wait until last. The rest go by approximate minimum degree, where an eliminated node
 * stands for the clique that it leaves behind (Amestoy, Davis and Duff, 1996).
 */
import { Heap } from '@/engine/algorithms/heap';
import { coreDecomposition } from '@/engine/algorithms/structure/cores';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import type { Team } from '@/engine/parallel/kernel';
import type { Pattern } from './factor';

/** Limits on the factor's entries, and on the sum of the squares of its rows' sizes. */
export const MAX_ENTRIES = 30_000_000;
const MAX_WORK = 1e10;

// What a node is now. A clique is gone once a later one contains it.
const WAITING = 0;
const HUB = 1;
const CLIQUE = 2;
const GONE = 3;

class Elimination {
  readonly states: Uint8Array;
  readonly placeOf: Int32Array;
  /** By place: the row of each eliminated node, which is also its clique. */
  readonly offsets: Int32Array;
  members = new Int32Array(1024);
  count = 0;
  private work = 0;
  /** Each node's neighbours and cliques, in the room that its neighbours first had. */
  private readonly lists: Int32Array;
  private readonly listStarts: Int32Array;
  private readonly listEnds: Int32Array;
  /** The value of `count` when the node was last met. */
  private readonly metAt: Int32Array;
  /** Per clique: its waiting members, and how many of them are outside the newest clique. */
  private readonly waiting: Int32Array;
  private readonly outside: Int32Array;

  constructor(neighbors: Csr) {
    const nodeCount = nodeCountOf(neighbors);
    this.states = new Uint8Array(nodeCount);
    this.placeOf = new Int32Array(nodeCount);
    this.offsets = new Int32Array(nodeCount + 1);
    this.lists = new Int32Array(neighbors.targets);
    this.listStarts = neighbors.offsets;
    this.listEnds = neighbors.offsets.slice(1);
    this.metAt = new Int32Array(nodeCount);
    this.waiting = new Int32Array(nodeCount);
    this.outside = new Int32Array(nodeCount);
  }

  /** Counts the newest clique's own elimination too, so that a hopeless order is given up early. */
  get isTooLarge(): boolean {
    const { offsets, count } = this;
    const size = count === 0 ? 0 : offsets[count] - offsets[count - 1];
    return offsets[count] > MAX_ENTRIES || this.work + size ** 3 / 3 > MAX_WORK;
  }

  /** Writes the node's row: its neighbours, the members of its cliques, and `others`. */
  eliminate(node: number, becomes: number, others?: Int32Array): void {
    const { lists, states, offsets, placeOf } = this;
    const place = this.count++;
    placeOf[node] = place;
    offsets[place + 1] = offsets[place];
    states[node] = becomes;
    for (let i = this.listStarts[node]; i < this.listEnds[node]; i++) {
      const entry = lists[i];
      if (states[entry] !== CLIQUE) {
        this.include(entry);
        continue;
      }
      states[entry] = GONE;
      const row = placeOf[entry];
      for (let at = offsets[row]; at < offsets[row + 1]; at++) this.include(this.members[at]);
    }
    if (others) for (const other of others) this.include(other);
    this.work += (offsets[place + 1] - offsets[place]) ** 2;
  }

  /** After a node has become a clique, brings its members' lists and degrees up to date. */
  rerank(clique: number, heap: Heap): void {
    const { members, states } = this;
    const start = this.offsets[this.count - 1];
    const end = this.offsets[this.count];
    for (let at = start; at < end; at++) {
      if (states[members[at]] !== WAITING) continue;
      this.waiting[clique]++;
      this.countOverlaps(members[at], clique);
    }
    for (let at = start; at < end; at++) {
      const node = members[at];
      if (states[node] !== WAITING) continue;
      const degree = this.prune(node, clique) + this.waiting[clique] - 1;
      heap.set(node, degree);
      this.lists[this.listEnds[node]++] = clique;
    }
  }

  waitingNeighbors(node: number): number {
    let degree = 0;
    for (let i = this.listStarts[node]; i < this.listEnds[node]; i++) {
      if (this.states[this.lists[i]] === WAITING) degree++;
    }
    return degree;
  }

  private include(node: number): void {
    if (this.states[node] >= CLIQUE || this.metAt[node] === this.count) return;
    this.metAt[node] = this.count;
    const at = this.offsets[this.count]++;
    if (at === this.members.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.members);
      this.members = larger;
    }
    this.members[at] = node;
  }

  private countOverlaps(node: number, newest: number): void {
    const { lists, states, metAt, outside, count } = this;
    for (let i = this.listStarts[node], end = this.listEnds[node]; i < end; i++) {
      const clique = lists[i];
      if (states[clique] !== CLIQUE || clique === newest) continue;
      if (metAt[clique] !== count) outside[clique] = this.waiting[clique];
      metAt[clique] = count;
      outside[clique]--;
    }
  }

  /** Drops what the newest clique covers, one entry at least, and bounds how many nodes the rest reaches. */
  private prune(node: number, newest: number): number {
    const { lists, states, metAt, outside, count } = this;
    let kept = this.listStarts[node];
    let degree = 0;
    for (let i = kept, end = this.listEnds[node]; i < end; i++) {
      const entry = lists[i];
      const state = states[entry];
      if (state === GONE || entry === newest || (state !== CLIQUE && metAt[entry] === count)) continue;
      lists[kept++] = entry;
      if (state !== HUB) degree += state === CLIQUE ? outside[entry] : 1;
    }
    this.listEnds[node] = kept;
    return degree;
  }
}

/** Takes N(v) in either direction. Gives nothing when the factor would pass the limits. */
export function minimumDegree(neighbors: Csr, team: Team): Pattern | undefined {
  const elimination = new Elimination(neighbors);
  const { states, placeOf, offsets } = elimination;
  const { core, order } = coreDecomposition(neighbors, team);
  for (const node of order) if (core[node] < 2) elimination.eliminate(node, GONE);

  const rest = order.subarray(elimination.count);
  const hubs = rest.filter((node) => elimination.waitingNeighbors(node) > 10 * Math.sqrt(rest.length));
  for (const hub of hubs) states[hub] = HUB;
  const heap = new Heap(order.length);
  for (const node of rest) if (states[node] === WAITING) heap.set(node, elimination.waitingNeighbors(node));
  while (heap.size > 0) {
    const node = heap.pop();
    elimination.eliminate(node, CLIQUE);
    if (elimination.isTooLarge) return undefined;
    elimination.rerank(node, heap);
    if (elimination.count % 256 === 0) team.progress(elimination.count / order.length);
  }
  for (const hub of hubs) {
    elimination.eliminate(hub, GONE, hubs);
    if (elimination.isTooLarge) return undefined;
  }
  const targets = elimination.members.subarray(0, offsets[order.length]).map((node) => placeOf[node]);
  return { offsets, targets, placeOf };
}

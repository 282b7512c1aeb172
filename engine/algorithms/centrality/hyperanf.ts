/**
 * Estimates how many nodes each node reaches, and at what total distance. Every node keeps a
 * HyperLogLog counter of its ball, and a round widens each ball by a hop through the union of its
 * successors' counters (Boldi, Rosa and Vigna, 2011. HyperANF. WWW). Only changed counters are read,
 * and four one-byte registers are merged at a time.
 */
import { sum } from '@/engine/algorithms/sums';
import { Random } from '@/engine/core/random';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32, sharedUint8 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import type { Farness } from './closeness';

const TOP_BITS = 0x80808080 | 0;
const INVERSE_POWERS = Float64Array.from({ length: 34 }, (_, exponent) => 2 ** -exponent);

/** There are two, so that one is read while the other is written. */
interface Round {
  counters: Int32Array;
  /** By node: whether its counter differs from the round before. */
  changed: Uint8Array;
  /** By piece: how many do. */
  changes: Int32Array;
}

interface Balls extends Farness {
  successors: Csr;
  bounds: Int32Array;
  /** In a counter. */
  words: number;
  rounds: [Round, Round];
}

/** Raises each register of one counter to that of another, and tells whether any rose. */
function unite(into: Int32Array, at: number, from: Int32Array, start: number, words: number): boolean {
  let risen = 0;
  for (let word = 0; word < words; word++) {
    const mine = into[at + word];
    const theirs = from[start + word];
    // A byte's top bit survives the subtraction where mine is at least theirs.
    const lower = ~((mine | TOP_BITS) - theirs) & TOP_BITS;
    into[at + word] = mine ^ ((mine ^ theirs) & (lower - (lower >>> 7)));
    risen |= lower;
  }
  return risen !== 0;
}

/** Flajolet, Fusy, Gandouet and Meunier (2007), who count the empty registers while there are many. */
function estimate(registers: Uint8Array, start: number, count: number): number {
  let inverses = 0;
  let empty = 0;
  for (let index = start; index < start + count; index++) {
    inverses += INVERSE_POWERS[registers[index]];
    empty += Number(registers[index] === 0);
  }
  const raw = ((0.7213 / (1 + 1.079 / count)) * count * count) / inverses;
  return raw <= 2.5 * count && empty > 0 ? count * Math.log(count / empty) : raw;
}

function widen(balls: Balls, piece: number, radius: number, before: Round, after: Round): void {
  const { bounds, words, reached, distances } = balls;
  const { offsets, targets } = balls.successors;
  const registers = new Uint8Array(after.counters.buffer);
  let changes = 0;
  for (let node = bounds[piece], last = bounds[piece + 1]; node < last; node++) {
    const at = node * words;
    if (before.changed[node]) unite(after.counters, at, before.counters, at, words);
    let hasGrown = false;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      if (before.changed[other] && unite(after.counters, at, before.counters, other * words, words))
        hasGrown = true;
    }
    after.changed[node] = Number(hasGrown);
    changes += Number(hasGrown);
    if (!hasGrown && radius > 1) continue;
    // The first hop is known exactly.
    const size =
      radius === 1 ? offsets[node + 1] - offsets[node] : estimate(registers, 4 * at, 4 * words) - 1;
    const gained = Math.max(0, size - reached[node]);
    reached[node] += gained;
    distances[node] += gained * radius;
  }
  after.changes[piece] = changes;
}

const kernel = defineKernel('hyperanf', (balls: Balls, team) => {
  let done = 0;
  for (let radius = 1; ; radius++) {
    const [before, after] = [balls.rounds[1 - (radius % 2)], balls.rounds[radius % 2]];
    team.share(after.changes.length, (piece) => widen(balls, piece, radius, before, after));
    const changes = sum(after.changes);
    if (changes === 0) return;
    done = Math.max(done, (1 - changes / balls.reached.length) * (radius / (radius + 4)));
    team.progress(done);
  }
});

/** All counters share one hash, so their errors do not average out: use as many registers as memory allows. */
function registersFor(nodeCount: number): number {
  if (nodeCount <= 500_000) return 256;
  return nodeCount <= 2_000_000 ? 128 : 64;
}

/** At 128 bytes a node, a gigabyte. */
export const HYPERANF_NODE_LIMIT = 8_000_000;

export async function hyperanf(compute: Compute, successors: Csr, seed: number): Promise<Farness> {
  const nodeCount = nodeCountOf(successors);
  const registerCount = registersFor(nodeCount);
  const words = registerCount / 4;
  const bounds = splitByArcs(successors, 2048);
  const newRound = (): Round => ({
    counters: sharedInt32(nodeCount * words),
    changed: sharedUint8(nodeCount).fill(1),
    changes: sharedInt32(bounds.length - 1),
  });
  const rounds: [Round, Round] = [newRound(), newRound()];
  const registers = new Uint8Array(rounds[0].counters.buffer);
  const random = new Random(seed);
  for (let node = 0; node < nodeCount; node++) {
    registers[node * registerCount + random.below(registerCount)] = 1 + Math.clz32(random.bits());
  }
  const sums = { reached: sharedFloat64(nodeCount), distances: sharedFloat64(nodeCount) };
  await compute.team(kernel, { ...sums, successors, bounds, words, rounds });
  return sums;
}

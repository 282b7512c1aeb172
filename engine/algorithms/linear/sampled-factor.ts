/**
 * A sparse factor that is right on average, for preconditioning. Each eliminated star becomes a random
 * tree instead of a clique, so the graph never gains edges (Kyng and Sachdeva, 2016, sampled as by Gao,
 * Kyng and Spielman, 2023). Nodes go in order of degree, with ties at random.
 */
import { placesIn } from '@/engine/algorithms/groups';
import { weightAtEnds } from '@/engine/algorithms/structure/degree';
import { Tally } from '@/engine/algorithms/tally';
import { Random } from '@/engine/core/random';
import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';
import { type Factor, inPlaces, type Network } from './factor';

const NONE = -1;

/** The edges that remain, each chained at its earlier end. A new edge takes the slot of an old one. */
class Remainder {
  private readonly firsts: Int32Array;
  private readonly nexts: Int32Array;
  private readonly laterEnds: Int32Array;
  private readonly weights: Float64Array;
  private free = NONE;
  private used = 0;

  constructor(nodeCount: number, edgeCount: number) {
    this.firsts = new Int32Array(nodeCount).fill(NONE);
    this.nexts = new Int32Array(edgeCount);
    this.laterEnds = new Int32Array(edgeCount);
    this.weights = new Float64Array(edgeCount);
  }

  add(one: number, other: number, weight: number): void {
    if (one === other || weight === 0) return;
    const slot = this.free === NONE ? this.used++ : this.free;
    if (slot === this.free) this.free = this.nexts[slot];
    const earlier = Math.min(one, other);
    this.laterEnds[slot] = Math.max(one, other);
    this.weights[slot] = weight;
    this.nexts[slot] = this.firsts[earlier];
    this.firsts[earlier] = slot;
  }

  /** Moves the node's edges into `star`. */
  take(node: number, star: Tally): void {
    for (let slot = this.firsts[node]; slot !== NONE; ) {
      const other = this.laterEnds[slot];
      if (star.totals[other] === 0) star.touched[star.size++] = other;
      star.totals[other] += this.weights[slot];
      const next = this.nexts[slot];
      this.nexts[slot] = this.free;
      this.free = slot;
      slot = next;
    }
  }
}

function placeByDegree({ nodeCount, sources, targets }: EdgeList, random: Random): Int32Array {
  const [outgoing, incoming] = [weightAtEnds(sources, nodeCount), weightAtEnds(targets, nodeCount)];
  const order = random.permutation(nodeCount);
  return placesIn(order.sort((a, b) => outgoing[a] + incoming[a] - outgoing[b] - incoming[b]));
}

/** Joins each member to one before it, chosen by weight. `sums[i]` is the weight of those before member i. */
function addTree(star: Tally, sums: Float64Array, remainder: Remainder, random: Random): void {
  const { touched, totals, size } = star;
  for (let member = 1; member < size; member++) {
    const draw = random.fraction() * sums[member];
    let low = 0;
    for (let high = member - 1; low < high; ) {
      const middle = (low + high) >>> 1;
      if (sums[middle + 1] <= draw) low = middle + 1;
      else high = middle;
    }
    remainder.add(touched[member], touched[low], totals[touched[member]] * (sums[member] / sums[size]));
  }
}

function makeRoom(factor: Factor, entries: number): void {
  const { targets, shares } = factor;
  if (entries <= targets.length) return;
  factor.targets = sharedInt32(2 * entries);
  factor.shares = sharedFloat64(2 * entries);
  factor.targets.set(targets);
  factor.shares.set(shares);
}

export const sampledFactor = defineKernel(
  'sampled factor',
  ({ edges, weights, seed }: Network & { seed: number }, team): Factor => {
    const { nodeCount } = edges;
    const random = new Random(seed);
    const placeOf = placeByDegree(edges, random);
    const { sources, targets } = inPlaces(edges, placeOf);
    const remainder = new Remainder(nodeCount, sources.length);
    for (let edge = 0; edge < sources.length; edge++) {
      remainder.add(sources[edge], targets[edge], weights ? weights[edge] : 1);
    }
    const factor: Factor = {
      placeOf,
      offsets: sharedInt32(nodeCount + 1),
      pivots: sharedFloat64(nodeCount),
      targets: sharedInt32(sources.length),
      shares: sharedFloat64(sources.length),
    };
    const star = new Tally(nodeCount);
    const { touched, totals } = star;
    const heaviestFirst = (one: number, other: number) => totals[other] - totals[one];
    const sums = new Float64Array(nodeCount + 1);
    for (let node = 0; node < nodeCount; node++) {
      remainder.take(node, star);
      touched.subarray(0, star.size).sort(heaviestFirst);
      for (let i = 0; i < star.size; i++) sums[i + 1] = sums[i] + totals[touched[i]];
      const start = factor.offsets[node];
      factor.offsets[node + 1] = start + star.size;
      factor.pivots[node] = sums[star.size];
      makeRoom(factor, start + star.size);
      for (let i = 0; i < star.size; i++) {
        factor.targets[start + i] = touched[i];
        factor.shares[start + i] = totals[touched[i]] / sums[star.size];
      }
      addTree(star, sums, remainder, random);
      star.clear();
      if (node % 4096 === 0) team.progress(node / nodeCount);
    }
    return factor;
  },
);

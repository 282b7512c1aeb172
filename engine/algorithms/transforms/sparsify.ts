/** Ways to thin out edges: each gives every edge a chance or a score, and one of two draws applies it. */
import { contract } from '@/engine/algorithms/contract';
import { weightAtEnds } from '@/engine/algorithms/structure/degree';
import { numbersBelow } from '@/engine/core/numbers';
import { Random } from '@/engine/core/random';
import { type Csr, type EdgeList, nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32, sharedUint8 } from '@/engine/parallel/memory';

/** Keeps each edge independently, with its own chance or one for all. */
export const drawEdges = defineKernel(
  'draw edges',
  ({ edgeCount, chances, seed }: { edgeCount: number; chances: Float64Array | number; seed: number }) => {
    const random = new Random(seed);
    const kept = sharedUint8(edgeCount);
    for (let edge = 0; edge < edgeCount; edge++) {
      kept[edge] = Number(random.fraction() < (typeof chances === 'number' ? chances : chances[edge]));
    }
    return kept;
  },
);

/** Keeps the `count` edges of highest score, choosing at random among those that tie for the last places. */
export const bestEdges = defineKernel(
  'best edges',
  ({ scores, count, seed }: { scores: Float64Array; count: number; seed: number }) => {
    const kept = sharedUint8(scores.length);
    if (count === 0) return kept;
    const sorted = scores.toSorted();
    const bar = sorted[scores.length - count];
    let tied = sorted.lastIndexOf(bar) - sorted.indexOf(bar) + 1;
    let wanted = sorted.lastIndexOf(bar) - (scores.length - count) + 1;
    const random = new Random(seed);
    for (let edge = 0; edge < scores.length; edge++) {
      const winsTie = scores[edge] === bar && random.below(tied--) < wanted;
      if (winsTie) wanted--;
      kept[edge] = Number(winsTie || scores[edge] > bar);
    }
    return kept;
  },
);

/** Each node's edges, or their weight, as a source and as a target. Without direction the two are one. */
function atEnds({ nodeCount, directed, sources, targets }: EdgeList, weights?: Float64Array) {
  const outgoing = weightAtEnds(sources, nodeCount, weights);
  const incoming = weightAtEnds(targets, nodeCount, weights);
  if (directed) return { outgoing, incoming };
  for (let node = 0; node < nodeCount; node++) outgoing[node] += incoming[node];
  return { outgoing, incoming: outgoing };
}

/** Chances that fall slowly with the degree of an edge's source. */
export const degreeChances = defineKernel(
  'degree chances',
  ({ edges, p }: { edges: EdgeList; p: number }) => {
    const { outgoing } = atEnds(edges);
    const root = Math.sqrt(edges.nodeCount);
    const chances = sharedFloat64(edges.sources.length);
    for (let edge = 0; edge < chances.length; edge++) {
      chances[edge] = root === 1 ? p : (p * Math.log(root)) / Math.log(root + outgoing[edges.sources[edge]]);
    }
    return chances;
  },
);

/** The scale at which the chances min(1, scale × importance) add up to `expected`, if any can. */
function scaleFor(importances: Float64Array, expected: number): number {
  const sorted = importances.toSorted();
  let scale = Number.MAX_VALUE;
  let total = 0;
  for (let edge = 0; edge < sorted.length; edge++) {
    total += sorted[edge];
    // The edges after this one are taken to be certain, and those up to it share what is left.
    const left = expected - (sorted.length - edge - 1);
    if (left >= 0 && total > 0 && left * sorted[edge] <= total) scale = left / total;
  }
  return scale;
}

/** Chances in proportion to weight × resistance, up to 1 (Spielman and Srivastava, 2011). */
export const spectralChances = defineKernel(
  'spectral chances',
  ({ resistances, weights, p }: { resistances: Float64Array; weights?: Float64Array; p: number }) => {
    const chances = sharedFloat64(resistances.length);
    for (let edge = 0; edge < chances.length; edge++) {
      const weight = weights ? weights[edge] : 1;
      if (weight > 0) chances[edge] = weight * resistances[edge];
    }
    const scale = scaleFor(chances, p * chances.length);
    for (let edge = 0; edge < chances.length; edge++) chances[edge] = Math.min(1, scale * chances[edge]);
    return { chances, scale };
  },
);

function surprise(weight: number, strength: number, degree: number): number {
  return degree < 2 || weight === 0 ? 0 : -(degree - 1) * Math.log1p(-weight / strength);
}

/** −ln of each edge's p-value at the end where it stands out more (Serrano, Boguñá and Vespignani, 2009). */
export const disparityScores = defineKernel(
  'disparity scores',
  ({ edges, weights }: { edges: EdgeList; weights?: Float64Array }) => {
    const [degrees, strengths] = [atEnds(edges), atEnds(edges, weights)];
    const scores = sharedFloat64(edges.sources.length);
    for (let edge = 0; edge < scores.length; edge++) {
      const source = edges.sources[edge];
      const target = edges.targets[edge];
      const weight = weights ? weights[edge] : 1;
      scores[edge] = Math.max(
        surprise(weight, strengths.outgoing[source], degrees.outgoing[source]),
        surprise(weight, strengths.incoming[target], degrees.incoming[target]),
      );
    }
    return scores;
  },
);

export const CLOSE_TIES = 10;

/** Each node's strongest neighbours, with all that tie for the last place (Nick, Lee, Cunningham and Brandes, 2013). */
export const closestTies = defineKernel('closest ties', (arcs: WeightedCsr): Csr => {
  const count = nodeCountOf(arcs);
  const merged = contract(arcs, { of: numbersBelow(count), count });
  const sorted = merged.weights.slice();
  const offsets = sharedInt32(count + 1);
  const targets = sharedInt32(merged.targets.length);
  for (let node = 0, kept = 0; node < count; node++) {
    const start = merged.offsets[node];
    const end = merged.offsets[node + 1];
    const bar = end - start > CLOSE_TIES ? sorted.subarray(start, end).sort()[end - start - CLOSE_TIES] : 0;
    for (let arc = start; arc < end; arc++)
      if (merged.weights[arc] >= bar) targets[kept++] = merged.targets[arc];
    offsets[node + 1] = kept;
  }
  return { offsets, targets };
});

/** Ranks by overlap and then by strength, with loops last. */
export const simmelianScores = defineKernel(
  'simmelian scores',
  ({ edges, overlaps, strengths }: { edges: EdgeList; overlaps: Float64Array; strengths: Float64Array }) => {
    const most = strengths.reduce((highest, strength) => Math.max(highest, strength), Number.MIN_VALUE);
    for (let edge = 0; edge < overlaps.length; edge++) {
      const isLoop = edges.sources[edge] === edges.targets[edge];
      overlaps[edge] = isLoop ? -1 : overlaps[edge] + strengths[edge] / most / 2;
    }
    return overlaps;
  },
);

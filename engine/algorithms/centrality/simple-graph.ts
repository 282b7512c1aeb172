/** The graph as path measures see it: no loops, and of parallel edges only the shortest. */
import { isSameLength } from '@/engine/algorithms/paths/lengths';
import type { Csr, EdgeList, WeightedCsr } from '@/engine/graph/csr';
import { arcBetween } from '@/engine/graph/sorted';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';

export interface SimpleGraph {
  /** Sorted rows. The weights, if any, are lengths. */
  successors: WeightedCsr;
  /** In either direction. */
  neighbors: Csr;
}

interface Measured {
  edges: EdgeList;
  successors: WeightedCsr;
  /** By edge. */
  lengths?: Float64Array;
}

function forEachArc({ edges, successors }: Measured, visit: (edge: number, arc: number) => void): void {
  const { sources, targets, directed } = edges;
  for (let edge = 0; edge < sources.length; edge++) {
    if (sources[edge] === targets[edge]) continue;
    visit(edge, arcBetween(successors, sources[edge], targets[edge]));
    if (!directed) visit(edge, arcBetween(successors, targets[edge], sources[edge]));
  }
}

export const leastLengths = defineKernel('least lengths', (input: Required<Measured>) => {
  const shortest = sharedFloat64(input.successors.targets.length).fill(Number.POSITIVE_INFINITY);
  forEachArc(input, (edge, arc) => {
    shortest[arc] = Math.min(shortest[arc], input.lengths[edge]);
  });
  return shortest;
});

/** Divides each arc's score equally among the shortest of the edges that it stands for. */
export const shareAmongEdges = defineKernel(
  'share among edges',
  (input: Measured & { scores: Float64Array }) => {
    const { edges, successors, lengths, scores } = input;
    const isShortest = (edge: number, arc: number) =>
      !lengths || !successors.weights || isSameLength(lengths[edge], successors.weights[arc]);
    const sharers = new Int32Array(scores.length);
    forEachArc(input, (edge, arc) => {
      if (isShortest(edge, arc)) sharers[arc]++;
    });
    const shares = sharedFloat64(edges.sources.length);
    forEachArc(input, (edge, arc) => {
      if (isShortest(edge, arc)) shares[edge] += scores[arc] / sharers[arc];
    });
    return shares;
  },
);

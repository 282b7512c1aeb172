/**
 * Newman and Girvan's Q (2004), and Leicht and Newman's (2008) when directed. One formula serves both,
 * because an undirected edge acts as half an edge each way.
 */
import { type Grouping, sumByGroup } from '@/engine/algorithms/groups';
import { weightAtEnds } from '@/engine/algorithms/structure/degree';
import { sum } from '@/engine/algorithms/sums';
import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';

/** The weight that leaves and enters each node. Each array sums to the total weight of the edges. */
export interface Strengths {
  leaving: Float64Array;
  entering: Float64Array;
}

export function strengthsOf(edges: EdgeList, weights?: Float64Array): Strengths {
  const leaving = weightAtEnds(edges.sources, edges.nodeCount, weights);
  const entering = weightAtEnds(edges.targets, edges.nodeCount, weights);
  if (edges.directed) return { leaving, entering };
  for (let node = 0; node < leaving.length; node++) leaving[node] = (leaving[node] + entering[node]) / 2;
  return { leaving, entering: leaving };
}

interface ModularityInput {
  edges: EdgeList;
  weights?: Float64Array;
  grouping: Grouping;
  resolution: number;
  /** The nodes' strengths, if they are known already. */
  strengths?: Strengths;
}

function weightInside({ edges: { sources, targets }, weights, grouping: { of } }: ModularityInput): number {
  let inside = 0;
  for (let edge = 0; edge < sources.length; edge++) {
    if (of[sources[edge]] === of[targets[edge]]) inside += weights ? weights[edge] : 1;
  }
  return inside;
}

/** 0 when the edges have no weight at all. */
export const modularity = defineKernel('modularity', (input: ModularityInput) => {
  const strengths = input.strengths ?? strengthsOf(input.edges, input.weights);
  const leaving = sumByGroup(input.grouping, strengths.leaving);
  const entering = sumByGroup(input.grouping, strengths.entering);
  const total = sum(leaving);
  if (total === 0) return 0;
  const expected = sum(leaving.map((weight, group) => (weight / total) * (entering[group] / total)));
  return weightInside(input) / total - input.resolution * expected;
});

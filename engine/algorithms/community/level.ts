/** What the methods that optimise modularity level by level have in common. */
import { contract } from '@/engine/algorithms/contract';
import { type Grouping, sumByGroup } from '@/engine/algorithms/groups';
import type { EdgeList, WeightedCsr } from '@/engine/graph/csr';
import type { Strengths } from './modularity';

/** A graph with arcs both ways, whose nodes may stand for whole communities of a finer one. */
export interface Level extends Strengths {
  graph: WeightedCsr;
}

export interface CommunityInput {
  edges: EdgeList;
  weights?: Float64Array;
  /** The same edges as arcs in both directions. */
  graph: WeightedCsr;
  resolution: number;
  seed: number;
}

export function contractLevel({ graph, leaving, entering }: Level, grouping: Grouping): Level {
  return {
    graph: contract(graph, grouping),
    leaving: sumByGroup(grouping, leaving),
    entering: sumByGroup(grouping, entering),
  };
}

export const singletons = (count: number) => new Int32Array(count).map((_, node) => node);

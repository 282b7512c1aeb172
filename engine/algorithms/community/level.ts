/** What the methods that optimise modularity level by level have in common. */
import { contract } from '@/engine/algorithms/contract';
import { type Grouping, sumByGroup } from '@/engine/algorithms/groups';
import { sum } from '@/engine/algorithms/sums';
import type { Random } from '@/engine/core/random';
import type { EdgeList, WeightedCsr } from '@/engine/graph/csr';
import { sharedInt32 } from '@/engine/parallel/memory';
import { type Strengths, strengthsOf } from './modularity';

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

export interface Rules {
  /** The resolution over the total weight. */
  penalty: number;
  /** Moving stops after a round that gains less weight than this for each arc that it reads. */
  leastYield: number;
}

/** From here up, the last thousandth of modularity is not worth the time that it takes. */
const LARGE_ARCS = 100_000;
/** As a share of an edge's mean weight. */
const LEAST_YIELD = 5e-4;
/** Nodes with consecutive numbers share cache lines, so a large level is shuffled in runs of them. */
const RUN = 16;

export const isLarge = ({ graph }: Level) => graph.targets.length >= LARGE_ARCS;

export function firstLevel({ edges, weights, graph, resolution }: CommunityInput) {
  const level: Level = { graph, ...strengthsOf(edges, weights) };
  const total = sum(level.leaving) || 1;
  const leastYield = isLarge(level) ? (LEAST_YIELD * total) / edges.sources.length : 0;
  const rules: Rules = { penalty: resolution / total, leastYield };
  return { level, rules };
}

/** Every node once, at random. */
export function visitingOrder(level: Level, random: Random): Int32Array {
  const count = level.leaving.length;
  if (!isLarge(level)) return random.permutation(count);
  const runs = random.permutation(Math.ceil(count / RUN));
  const order = sharedInt32(count);
  for (let run = 0, turn = 0; run < runs.length; run++) {
    const first = runs[run] * RUN;
    for (let node = first; node < Math.min(first + RUN, count); node++) order[turn++] = node;
  }
  return order;
}

/** Without direction, one array serves as both. */
export function strengthsByGroup(grouping: Grouping, { leaving, entering }: Strengths): Strengths {
  const sums = sumByGroup(grouping, leaving);
  return { leaving: sums, entering: entering === leaving ? sums : sumByGroup(grouping, entering) };
}

export function contractLevel(level: Level, grouping: Grouping): Level {
  return { graph: contract(level.graph, grouping), ...strengthsByGroup(grouping, level) };
}

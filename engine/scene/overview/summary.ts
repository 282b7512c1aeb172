/** A graph as a few groups and the links between them. The cost is that of Louvain: no node gets a position. */
import { louvain } from '@/engine/algorithms/community/louvain';
import { contract } from '@/engine/algorithms/contract';
import { compact, groupSizes } from '@/engine/algorithms/groups';
import type { Positions } from '@/engine/algorithms/layout/force';
import type { Csr, EdgeList, WeightedCsr } from '@/engine/graph/csr';
import { degreesOf } from '@/engine/graph/degrees';
import { defineKernel, type Team } from '@/engine/parallel/kernel';
import { leadersOf } from '@/engine/scene/leaders';
import { placeDiscs } from './discs';
import { type Gathered, type GroupKind, gather, slice } from './gather';

interface SummaryInput {
  edges: EdgeList;
  /** The same edges as arcs in both directions. */
  graph: Csr;
  /** Each node's group in the recipe, if it has one. */
  chosen?: { of: Int32Array; count: number };
}

interface Group {
  kind: GroupKind;
  /** How many communities it gathers. */
  parts: number;
  size: number;
  /** Its member with the most edges. */
  leader: number;
}

export interface Summary extends Positions {
  /** Each node's place in `groups`, which are in the order of their leaders. */
  of: Int32Array;
  groups: Group[];
  radii: Float32Array;
  /** One for each two groups that edges join, those with the most edges first. */
  links: EdgeList & { counts: Float64Array };
  /** Whether the groups are the recipe's own. */
  areChosen: boolean;
}

/** Fixed, so that a place means the same whatever the layout's seed. */
const SEED = 1;

function divide({ edges, graph, chosen }: SummaryInput, team: Team): Gathered & { areChosen: boolean } {
  const own = chosen && compact(chosen.of, chosen.count);
  const areChosen = own !== undefined && own.count > 1;
  const communities = areChosen
    ? own
    : louvain({ edges: { ...edges, directed: false }, graph, resolution: 1, seed: SEED }, team);
  const gathered = gather(communities, contract(graph, communities), areChosen);
  // Each group must be smaller than the whole, or opening it would never end.
  return gathered.groups.length > 1 ? { ...gathered, areChosen } : { ...slice(graph), areChosen: false };
}

function linksOf({ offsets, targets, weights }: Required<WeightedCsr>): Summary['links'] {
  const nodeCount = offsets.length - 1;
  const links: { source: number; target: number; count: number }[] = [];
  for (let source = 0; source < nodeCount; source++) {
    for (let arc = offsets[source]; arc < offsets[source + 1]; arc++) {
      if (source < targets[arc]) links.push({ source, target: targets[arc], count: weights[arc] });
    }
  }
  links.sort((a, b) => b.count - a.count);
  return {
    nodeCount,
    directed: false,
    sources: Int32Array.from(links, ({ source }) => source),
    targets: Int32Array.from(links, ({ target }) => target),
    counts: Float64Array.from(links, ({ count }) => count),
  };
}

/** For a graph of two nodes or more. */
export const summarise = defineKernel('overview', (input: SummaryInput, team): Summary => {
  const { of, groups, areChosen } = divide(input, team);
  const grouping = { of, count: groups.length };
  const leaders = leadersOf(grouping, degreesOf(input.graph));
  const sorted = leaders.toSorted();
  const kinds = Array.from(sorted, (leader) => groups[of[leader]]);
  const numbers = leaders.map((leader) => sorted.indexOf(leader));
  for (let node = 0; node < of.length; node++) of[node] = numbers[of[node]];

  const sizes = groupSizes(grouping);
  const links = linksOf(contract(input.graph, grouping));
  return {
    ...placeDiscs(sizes, links, SEED),
    of,
    groups: kinds.map((kind, group) => ({ ...kind, size: sizes[group], leader: sorted[group] })),
    links,
    areChosen,
  };
});

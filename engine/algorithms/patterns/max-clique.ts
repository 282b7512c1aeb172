/**
 * A largest clique, exactly. In a degeneracy order, a clique lies among the later neighbours of its
 * first node, and those are few even in a huge graph. The innermost core goes first, and its cliques
 * rule out most other nodes by core number alone (Rossi, Gleich and Gebremedhin, 2015).
 */
import { placesIn } from '@/engine/algorithms/groups';
import { type Cores, coreDecomposition } from '@/engine/algorithms/structure/cores';
import type { Csr, EdgeList } from '@/engine/graph/csr';
import { defineKernel, type Team } from '@/engine/parallel/kernel';
import { sharedUint8 } from '@/engine/parallel/memory';
import { CliqueSearch } from './clique-search';

/** A first record to beat: from the innermost core outwards, every node that is joined to all taken so far. */
function greedyClique({ offsets, targets }: Csr, order: Int32Array): number[] {
  const clique: number[] = [];
  const membersJoined = new Int32Array(order.length);
  for (let place = order.length - 1; place >= 0; place--) {
    const node = order[place];
    if (membersJoined[node] < clique.length) continue;
    clique.push(node);
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) membersJoined[targets[arc]]++;
  }
  return clique;
}

/** Each node's later neighbours, the latest first, for the nodes with a core number of `least` or more. */
function laterNeighbors({ offsets, targets }: Csr, { core, order }: Cores, least: number) {
  const placeOf = placesIn(order);
  const starts = new Int32Array(order.length + 1);
  for (let node = 0; node < order.length; node++) {
    starts[node + 1] = starts[node] + (core[node] < least ? 0 : core[node]);
  }
  const ends = starts.slice();
  const later = new Int32Array(starts[order.length]);
  for (let place = order.length - 1; place >= 0 && core[order[place]] >= least; place--) {
    const node = order[place];
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      if (placeOf[other] < place && core[other] >= least) later[ends[other]++] = node;
    }
  }
  return { starts, ends, later };
}

type Later = ReturnType<typeof laterNeighbors>;

/** `numberOf` is -1 for every node, before and after. */
function loadSubgraph(
  search: CliqueSearch,
  { starts, ends, later }: Later,
  nodes: Int32Array,
  numberOf: Int32Array,
) {
  search.reset(nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    numberOf[node] = i;
    for (let arc = starts[node], end = ends[node]; arc < end; arc++) {
      if (numberOf[later[arc]] >= 0) search.join(i, numberOf[later[arc]]);
    }
  }
  for (let i = 0; i < nodes.length; i++) numberOf[nodes[i]] = -1;
}

const ROOTS_PER_REPORT = 64;

function largestClique(neighbors: Csr, team: Team): number[] {
  const cores = coreDecomposition(neighbors, team);
  const { core, order } = cores;
  let best = greedyClique(neighbors, order);
  const rows = laterNeighbors(neighbors, cores, best.length);
  const search = new CliqueSearch(core[order[order.length - 1]] ?? 0);
  const numberOf = new Int32Array(order.length).fill(-1);
  for (let place = order.length - 1; place >= 0 && core[order[place]] >= best.length; place--) {
    const root = order[place];
    if (rows.ends[root] - rows.starts[root] < best.length) continue;
    const report = () => team.progress(1 - place / order.length);
    if (place % ROOTS_PER_REPORT === 0) report();
    const candidates = rows.later.subarray(rows.starts[root], rows.ends[root]);
    loadSubgraph(search, rows, candidates, numberOf);
    const found = search.largest(best.length - 1, report);
    if (found) best = [root, ...found.map((i) => candidates[i])];
  }
  return best;
}

export const maxClique = defineKernel('max clique', (input: { edges: EdgeList; neighbors: Csr }, team) => {
  const { nodeCount, sources, targets } = input.edges;
  const members = largestClique(input.neighbors, team).sort((a, b) => a - b);
  const isMember = sharedUint8(nodeCount);
  for (const node of members) isMember[node] = 1;
  const isInside = sharedUint8(sources.length);
  for (let edge = 0; edge < sources.length; edge++) {
    if (sources[edge] !== targets[edge]) isInside[edge] = isMember[sources[edge]] & isMember[targets[edge]];
  }
  return { members, isMember, isInside };
});

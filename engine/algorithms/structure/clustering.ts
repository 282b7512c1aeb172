/**
 * Triangles and local clustering (Watts and Strogatz, 1998). Each triangle is met once, at its corner of
 * least degree, and credited to all three corners (Schank and Wagner's forward method, 2005).
 */
import { AGAINST, ALONG, type Oriented } from '@/engine/graph/oriented';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';

/** `undirected` ignores direction altogether. The others count arcs among all neighbours, or successors. */
export type Neighborhood = 'undirected' | 'both' | 'out';

/**
 * A mark's lowest bit says that the node is a neighbour of `corner`, and the bits above count visits.
 * Counting every visit, wanted or not, spares a branch that the processor would often guess wrong.
 */
function creditTriangles(
  { offsets, targets }: Oriented,
  corner: number,
  marks: Int32Array,
  arcs: Float64Array,
) {
  const start = offsets[corner];
  const end = offsets[corner + 1];
  for (let arc = start; arc < end; arc++) marks[targets[arc]] = 1;
  for (let arc = start; arc < end; arc++) {
    const second = targets[arc];
    let found = 0;
    for (let far = offsets[second], farEnd = offsets[second + 1]; far < farEnd; far++) {
      const third = targets[far];
      const mark = marks[third];
      found += mark & 1;
      marks[third] = mark + 2;
    }
    arcs[second] += 2 * found;
    arcs[corner] += 2 * found;
  }
  for (let arc = start; arc < end; arc++) {
    arcs[targets[arc]] += marks[targets[arc]] - 1;
    marks[targets[arc]] = 0;
  }
}

const arcsIn = (ways: number) => (ways + 1) >> 1;

/** A corner is credited with the arcs of the opposite side, if both other corners are its neighbours. */
function creditArcs(
  graph: Oriented,
  corner: number,
  marks: Int32Array,
  arcs: Float64Array,
  onlyOut: boolean,
) {
  const { offsets, targets, ways } = graph;
  const start = offsets[corner];
  const end = offsets[corner + 1];
  for (let arc = start; arc < end; arc++) marks[targets[arc]] = ways[arc];
  for (let arc = start; arc < end; arc++) {
    const second = targets[arc];
    const toSecond = ways[arc];
    for (let far = offsets[second], farEnd = offsets[second + 1]; far < farEnd; far++) {
      const third = targets[far];
      const toThird = marks[third];
      if (toThird === 0) continue;
      const across = ways[far];
      if (!onlyOut || (toSecond & ALONG && toThird & ALONG)) arcs[corner] += arcsIn(across);
      if (!onlyOut || (toSecond & AGAINST && across & ALONG)) arcs[second] += arcsIn(toThird);
      if (!onlyOut || (toThird & AGAINST && across & AGAINST)) arcs[third] += arcsIn(toSecond);
    }
  }
  for (let arc = start; arc < end; arc++) marks[targets[arc]] = 0;
}

interface Census {
  graph: Oriented;
  neighborhood: Neighborhood;
  /** A count per node for each thread. They are whole numbers, so the order of adding cannot matter. */
  tallies: Float64Array[];
}

function countNeighbors({ graph: { offsets, targets, ways }, neighborhood }: Census): Int32Array {
  const counts = new Int32Array(offsets.length - 1);
  const takesAll = neighborhood !== 'out';
  for (let node = 0; node < counts.length; node++) {
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      if (takesAll || ways[arc] & ALONG) counts[node]++;
      if (takesAll || ways[arc] & AGAINST) counts[targets[arc]]++;
    }
  }
  return counts;
}

export interface Closure {
  /** Per node: the distinct arcs among its neighbours, an undirected edge being two. */
  arcs: Float64Array;
  /** Per node: how many there could be, |N|(|N| − 1). */
  possible: Float64Array;
}

function gather(census: Census): Closure {
  const { renumbered } = census.graph;
  const neighbors = countNeighbors(census);
  const arcs = sharedFloat64(renumbered.length);
  const possible = sharedFloat64(renumbered.length);
  for (let node = 0; node < renumbered.length; node++) {
    const here = renumbered[node];
    for (const tally of census.tallies) arcs[node] += tally[here];
    possible[node] = neighbors[here] * (neighbors[here] - 1);
  }
  return { arcs, possible };
}

/** Pieces are small, since a node's cost grows faster than its number of arcs. */
const ARCS_PER_PIECE = 2048;

const takeCensus = defineKernel('triangle census', (census: Census, team) => {
  const { graph, neighborhood } = census;
  const bounds = splitByArcs(graph, ARCS_PER_PIECE);
  const marks = new Int32Array(graph.renumbered.length);
  const arcs = census.tallies[team.rank];
  team.share(bounds.length - 1, (piece) => {
    for (let corner = bounds[piece]; corner < bounds[piece + 1]; corner++) {
      if (neighborhood === 'undirected') creditTriangles(graph, corner, marks, arcs);
      else creditArcs(graph, corner, marks, arcs, neighborhood === 'out');
    }
    team.progress(piece / bounds.length);
  });
  return team.rank === 0 ? gather(census) : undefined;
});

export async function closure(
  compute: Compute,
  graph: Oriented,
  neighborhood: Neighborhood,
): Promise<Closure> {
  const tallies = Array.from({ length: compute.threads }, () => sharedFloat64(graph.renumbered.length));
  return (await compute.team(takeCensus, { graph, neighborhood, tallies })) as Closure;
}

export async function localClustering(compute: Compute, graph: Oriented, neighborhood: Neighborhood) {
  const { arcs, possible } = await closure(compute, graph, neighborhood);
  return arcs.map((count, node) => (count === 0 ? 0 : count / possible[node]));
}

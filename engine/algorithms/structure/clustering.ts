/**
 * Triangles and local clustering (Watts and Strogatz, 1998). Each triangle is met once, at its corner of
 * least degree, and credited to all three corners (Schank and Wagner's forward method, 2005).
 */
import { AGAINST, ALONG, type Oriented } from '@/engine/graph/oriented';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';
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
  if (end - start < 2) return;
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

/** One thread's counts per node. They are whole numbers, so the order of adding cannot matter. */
interface Counts {
  arcs: Float64Array;
  neighbors: Int32Array;
}

export interface Closure {
  /** Per node: the distinct arcs among its neighbours, an undirected edge being two. */
  arcs: Float64Array;
  /** Per node: how many there could be, |N|(|N| − 1). */
  possible: Float64Array;
  /** Per node: the first over the second, or 0. */
  clustering: Float64Array;
}

interface Census {
  graph: Oriented;
  neighborhood: Neighborhood;
  counts: Counts[];
  result: Closure;
}

function countNeighbors(
  { offsets, targets, ways }: Oriented,
  node: number,
  neighbors: Int32Array,
  onlyOut: boolean,
) {
  for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
    if (!onlyOut || ways[arc] & ALONG) neighbors[node]++;
    if (!onlyOut || ways[arc] & AGAINST) neighbors[targets[arc]]++;
  }
}

function countAt(
  { graph, neighborhood }: Census,
  { arcs, neighbors }: Counts,
  marks: Int32Array,
  first: number,
  end: number,
) {
  const isUndirected = neighborhood === 'undirected';
  const onlyOut = neighborhood === 'out';
  for (let corner = first; corner < end; corner++) {
    countNeighbors(graph, corner, neighbors, onlyOut);
    if (isUndirected) creditTriangles(graph, corner, marks, arcs);
    else creditArcs(graph, corner, marks, arcs, onlyOut);
  }
}

function gather({ graph: { renumbered }, counts, result }: Census, first: number, end: number): void {
  for (let node = first; node < end; node++) {
    let arcs = 0;
    let neighbors = 0;
    for (let rank = 0; rank < counts.length; rank++) {
      arcs += counts[rank].arcs[renumbered[node]];
      neighbors += counts[rank].neighbors[renumbered[node]];
    }
    if (neighbors < 2) continue;
    result.arcs[node] = arcs;
    result.possible[node] = neighbors * (neighbors - 1);
    result.clustering[node] = arcs / result.possible[node];
  }
}

/** Pieces are small, since a node's cost grows faster than its number of arcs. */
const ARCS_PER_PIECE = 2048;

const takeCensus = defineKernel('triangle census', (census: Census, team) => {
  const bounds = splitByArcs(census.graph, ARCS_PER_PIECE);
  const marks = new Int32Array(census.graph.renumbered.length);
  team.share(bounds.length - 1, (piece) => {
    countAt(census, census.counts[team.rank], marks, bounds[piece], bounds[piece + 1]);
    team.progress(piece / bounds.length);
  });
  team.share(bounds.length - 1, (piece) => gather(census, bounds[piece], bounds[piece + 1]));
});

export async function closure(
  compute: Compute,
  graph: Oriented,
  neighborhood: Neighborhood,
): Promise<Closure> {
  const nodeCount = graph.renumbered.length;
  const byNode = () => sharedFloat64(nodeCount);
  const counts = Array.from({ length: compute.threads }, () => ({
    arcs: byNode(),
    neighbors: sharedInt32(nodeCount),
  }));
  const result = { arcs: byNode(), possible: byNode(), clustering: byNode() };
  await compute.team(takeCensus, { graph, neighborhood, counts, result });
  return result;
}

import { basename } from 'node:path';
import { gatherInputs } from '@/cli/inputs/gather';
import { grid } from '@/engine/algorithms/generators/grid';
import { rmat } from '@/engine/algorithms/generators/rmat';
import { PairSet } from '@/engine/algorithms/pair-set';
import { weightAtEnds } from '@/engine/algorithms/structure/degree';
import { unwatched } from '@/engine/core/job';
import { Random } from '@/engine/core/random';
import { loadGraph } from '@/engine/formats/load';
import type { EdgeList } from '@/engine/graph/csr';
import { alone } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';
import type { Store } from '@/engine/store/store';

const skewed = (scale: number, edgeFactor: number) => () =>
  rmat({ scale, edgeFactor, directed: false, seed: 1 }, alone());

/** The edge factors make up for the repeats that R-MAT drops. */
export const GENERATED: Record<string, () => EdgeList> = {
  'rmat-100k': skewed(13, 15.7),
  'rmat-1m': skewed(16, 17.8),
  'rmat-10m': skewed(19, 20.9),
  mesh: () => grid({ rows: 320, columns: 320, directed: false }, alone()),
};

/** The graphs that differ only in size, from the smallest, each with ten times the edges of the last. */
export const SERIES = Object.keys(GENERATED).filter((name) => name.startsWith('rmat'));

export interface NamedGraph {
  name: string;
  edges: EdgeList;
}

async function readEdges(path: string, store: Store): Promise<EdgeList> {
  const inputs = await gatherInputs([path], { read: [] });
  const parts = [...inputs.files].map(([{ name, options }, { blob }]) => ({ name, options, blob }));
  return (await loadGraph(parts, store, unwatched)).graph.topology.edges;
}

/** The files are read first, so that a bad one stops the run before it has taken any time. */
export async function* chosenGraphs(
  names: string[],
  files: string[],
  store: Store,
): AsyncGenerator<NamedGraph> {
  const given: NamedGraph[] = [];
  for (const path of files) given.push({ name: basename(path), edges: await readEdges(path, store) });
  for (const name of names) yield { name, edges: GENERATED[name]() };
  yield* given;
}

/** A graph exactly as every contestant gets it. */
export interface Problem {
  edges: EdgeList;
  /** Whole numbers, so that every sum of them is exact. */
  lengths: Float64Array;
  /** The node with most edges to leave by. */
  source: number;
}

const LONGEST_EDGE = 100;

/** Libraries differ on loops and parallel edges, so there are none. An undirected edge gets a random direction. */
function simplified(given: EdgeList, directed: boolean): EdgeList {
  const most = given.sources.length;
  const [sources, targets] = [sharedInt32(most), sharedInt32(most)];
  const seen = new PairSet(most);
  const random = new Random(1);
  let count = 0;
  for (let edge = 0; edge < most; edge++) {
    let [from, to] = [given.sources[edge], given.targets[edge]];
    if (directed && !given.directed && random.below(2) === 1) [from, to] = [to, from];
    if (from === to || !(directed ? seen.add(from, to) : seen.addUnordered(from, to))) continue;
    sources[count] = from;
    targets[count++] = to;
  }
  return { ...given, directed, sources: sources.subarray(0, count), targets: targets.subarray(0, count) };
}

export function problemOf(given: EdgeList, directed: boolean): Problem {
  const edges = simplified(given, directed);
  const random = new Random(2);
  const lengths = sharedFloat64(edges.sources.length);
  for (let edge = 0; edge < lengths.length; edge++) lengths[edge] = 1 + random.below(LONGEST_EDGE);
  const degrees = weightAtEnds(edges.sources, edges.nodeCount);
  if (!directed) for (const node of edges.targets) degrees[node]++;
  const source = degrees.reduce((best, degree, node) => (degree > degrees[best] ? node : best), 0);
  return { edges, lengths, source };
}

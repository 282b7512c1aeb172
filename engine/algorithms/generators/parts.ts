/** Graphs of parts, whose nodes are numbered part by part: complete multipartite, and linked cliques. */

import { Random } from '@/engine/core/random';
import { accumulate, type EdgeList } from '@/engine/graph/csr';
import { EdgeWriter } from '@/engine/graph/edge-writer';
import { defineKernel } from '@/engine/parallel/kernel';
import { eachWithChance, failuresBefore, fineFraction, pairCount, withPair } from './pairs';

interface Parts {
  /** Largest first. */
  sizes: Int32Array;
  directed: boolean;
}

interface Cliques extends Parts {
  missing: number;
  connect: number;
  density: number;
  seed: number;
}

/** Each part's first node, and then the number of nodes. */
function startsOf(sizes: Int32Array): Int32Array {
  const starts = new Int32Array(sizes.length + 1);
  starts.set(sizes, 1);
  accumulate(starts);
  return starts;
}

/** How many pairs of nodes lie inside a part, and how many between two. */
export function pairsOfParts({ sizes, directed }: Parts) {
  const nodeCount = sizes.reduce((sum, size) => sum + size, 0);
  const inside = sizes.reduce((sum, size) => sum + pairCount(size, directed), 0);
  return { inside, between: pairCount(nodeCount, directed) - inside };
}

export function expectedCliqueEdges(input: Cliques): number {
  const { inside, between } = pairsOfParts(input);
  return inside * (1 - input.missing) + between * input.connect * input.density;
}

export const multipartite = defineKernel('multipartite', (input: Parts, team): EdgeList => {
  const starts = startsOf(input.sizes);
  const nodeCount = starts[input.sizes.length];
  const edges = new EdgeWriter(pairsOfParts(input).between, team);
  for (let node = 0, part = 0; node < nodeCount; node++) {
    if (node === starts[part + 1]) part++;
    for (let other = starts[part + 1]; other < nodeCount; other++) {
      edges.add(node, other);
      if (input.directed) edges.add(other, node);
    }
  }
  return edges.finish(nodeCount, input.directed);
});

/**
 * Every two cliques are given a block of cells as large as the largest needs. Only the blocks that are
 * joined and have an edge in some cell are visited, so a low density costs nothing.
 */
function joinCliques(input: Cliques, starts: Int32Array, random: Random, edges: EdgeWriter): void {
  const { sizes, directed, connect, density } = input;
  const width = sizes[0];
  const cells = width * width * (directed ? 2 : 1);
  const anyEdge = -Math.expm1(cells * Math.log1p(-density));

  function join(one: number, other: number): void {
    function fill(cell: number): void {
      const row = Math.floor(cell / width) % width;
      const column = cell % width;
      if (row >= sizes[one] || column >= sizes[other]) return;
      if (cell < width * width) edges.add(starts[one] + row, starts[other] + column);
      else edges.add(starts[other] + column, starts[one] + row);
    }
    const first = Math.min(cells - 1, failuresBefore(density, anyEdge * fineFraction(random)));
    fill(first);
    eachWithChance(random, density, [first + 1, cells], fill);
  }

  const pairs = pairCount(sizes.length, false);
  eachWithChance(random, connect * anyEdge, [0, pairs], (pair) => withPair(pair, false, join));
}

export const linkedCliques = defineKernel('linked cliques', (input: Cliques, team): EdgeList => {
  const { sizes, directed, missing } = input;
  const starts = startsOf(sizes);
  const random = new Random(input.seed);
  const edges = new EdgeWriter(expectedCliqueEdges(input), team);
  for (const [part, size] of sizes.entries()) {
    const add = (one: number, other: number) => edges.add(starts[part] + one, starts[part] + other);
    eachWithChance(random, 1 - missing, [0, pairCount(size, directed)], (pair) =>
      withPair(pair, directed, add),
    );
  }
  if (sizes.length > 1) joinCliques(input, starts, random, edges);
  return edges.finish(starts[sizes.length], directed);
});

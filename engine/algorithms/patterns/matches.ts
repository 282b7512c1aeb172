/** Counts a pattern's matches across the pool, by the node in the first position, and lists the first few. */
import { sum } from '@/engine/algorithms/sums';
import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedUint8 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { Matcher } from './matcher';
import { JOINED, OUTWARD, type Pattern } from './plan';
import type { SearchSpace } from './search-space';

interface Search {
  space: SearchSpace;
  /** The number of matches of each node that can take the first position. */
  counts: Float64Array;
}

const MOST_PIECES = 4096;

const countMatches = defineKernel('count matches', ({ space, counts }: Search, team) => {
  const [roots] = space.eligible;
  const pieces = Math.min(roots.length, MOST_PIECES);
  let done = 0;
  const matcher = new Matcher(space, () => team.progress(done));
  // Roots rise in degree, so dealing them out in turn gives pieces of like cost.
  team.share(pieces, (piece) => {
    done = piece / pieces;
    for (let i = piece; i < roots.length; i += pieces) counts[i] = matcher.count(roots[i]);
  });
});

/** Each match has a node for each variable, in the pattern's own order and the graph's own numbers. */
const listMatches = defineKernel(
  'list matches',
  ({ space, counts, limit }: Search & { limit: number }, team) => {
    const { plan, originals, eligible } = space;
    const positions = plan.order.map((_, variable) => plan.order.indexOf(variable));
    const matcher = new Matcher(space, () => team.progress(1));
    const matches: number[][] = [];
    const take = (nodes: Int32Array) =>
      matches.push(positions.map((position) => originals[nodes[position]])) < limit;
    for (let i = 0; i < counts.length && matches.length < limit; i++) {
      if (counts[i] > 0) matcher.list(eligible[0][i], take);
    }
    return matches;
  },
);

export async function findMatches(compute: Compute, space: SearchSpace, limit: number) {
  const search = { space, counts: sharedFloat64(space.eligible[0].length) };
  await compute.team(countMatches, search);
  return { count: sum(search.counts), matches: await compute.solo(listMatches, { ...search, limit }) };
}

/** The nodes of some matches, and the edges that stand for a link of the pattern in one of them. */
export const markMatches = defineKernel(
  'mark matches',
  ({ edges, pattern, matches }: { edges: EdgeList; pattern: Pattern; matches: number[][] }) => {
    const { nodeCount, sources, targets } = edges;
    const isMatched = sharedUint8(nodeCount);
    const arcs = new Set<number>();
    for (const nodes of matches) {
      for (const [a, node] of nodes.entries()) {
        isMatched[node] = 1;
        for (const [b, link] of pattern.links[a].entries()) {
          if (link === JOINED || link & OUTWARD) arcs.add(node * nodeCount + nodes[b]);
        }
      }
    }
    const isUsed = sharedUint8(sources.length);
    for (let edge = 0; edge < sources.length; edge++) {
      if (isMatched[sources[edge]] && arcs.has(sources[edge] * nodeCount + targets[edge])) isUsed[edge] = 1;
    }
    return { isMatched, isUsed };
  },
);

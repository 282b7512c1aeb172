/**
 * The eccentricities of given nodes, by a search from each. Where a search covers much of the graph in
 * few hops, 32 share each sweep of the arcs, a bit for each (Then and others, 2014. The more the
 * merrier: efficient multi-source graph traversal. VLDB).
 */
import { type Csr, nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import type { BothWays } from './bidirectional';
import { searchOver } from './search';

const BITS = 32;
const MOST_SWEEPS = 48;

/** Whether a sweep for each hop costs less than a search for each bit. */
export const isShallow = (arcs: WeightedCsr, depth: number): boolean => !arcs.weights && depth <= MOST_SWEEPS;

/** Takes every search one hop further, and returns the bits of those that found a new node. */
function sweep({ offsets, targets }: Csr, seen: Int32Array, next: Int32Array): number {
  let advanced = 0;
  for (let node = 0; node < seen.length; node++) {
    let bits = seen[node];
    if (bits !== -1) {
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) bits |= seen[targets[arc]];
    }
    advanced |= bits ^ seen[node];
    next[node] = bits;
  }
  return advanced;
}

function sweepFrom(sources: Int32Array, backward: Csr, words: Int32Array[], values: Float64Array): void {
  words[0].fill(0);
  for (let bit = 0; bit < sources.length; bit++) {
    words[0][sources[bit]] = 1 << bit;
    values[sources[bit]] = 0;
  }
  for (let hops = 0, advanced = -1; advanced !== 0; hops++) {
    advanced = sweep(backward, words[hops % 2], words[1 - (hops % 2)]);
    for (let bit = 0; bit < sources.length; bit++) values[sources[bit]] += (advanced >>> bit) & 1;
  }
}

interface Input extends BothWays {
  open: Int32Array;
  /** Written at each open node. */
  values: Float64Array;
}

export const searchFromEach = defineKernel(
  'eccentricity searches',
  ({ forward, backward, open, values }: Input, team) => {
    const nodeCount = nodeCountOf(forward);
    const search = searchOver(forward, backward);
    const words = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
    let done = 0;

    function measure(node: number): number {
      team.progress(done);
      search.run(node);
      values[node] = search.distances[search.order[search.reached - 1]];
      return values[node];
    }

    const pieces = Math.ceil(open.length / (BITS + 1));
    team.share(pieces, (piece) => {
      done = piece / pieces;
      const first = piece * (BITS + 1);
      // One plain search shows what those after it are likely to be.
      const depth = measure(open[first]);
      const others = open.subarray(first + 1, first + 1 + BITS);
      if (isShallow(forward, depth) && search.reached > nodeCount / 4)
        sweepFrom(others, backward, words, values);
      else for (const node of others) measure(node);
    });
  },
);

import type { Program } from 'weft';

// A wave spreads from the source, one hop in each superstep.
export default {
  show: 'shade',
  combiner: 'min',

  initial: () => Infinity,

  compute(vertex, [offered = Infinity]) {
    const hops = vertex.isSource ? 0 : offered;
    if (hops < vertex.value) {
      vertex.value = hops;
      vertex.sendToNeighbors(hops + 1);
    }
    vertex.voteToHalt();
  },
} satisfies Program;

import type { Program } from 'weft';

// The smallest index in each component spreads until all its vertices hold it.
export default {
  show: 'color',
  direction: 'both',
  combiner: 'min',

  initial: (vertex) => vertex.index,

  compute(vertex, [smallest = Infinity], run) {
    if (run.superstep === 0 || smallest < vertex.value) {
      vertex.value = Math.min(vertex.value, smallest);
      vertex.sendToNeighbors(vertex.value);
    }
    vertex.voteToHalt();
  },
} satisfies Program;

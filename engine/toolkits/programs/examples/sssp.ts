import type { Program } from 'weft';

// A vertex that hears of a shorter way from the source passes the news on.
export default {
  show: 'shade',
  combiner: 'min',

  initial: () => Infinity,

  compute(vertex, [offered = Infinity]) {
    const distance = vertex.isSource ? 0 : offered;
    if (distance < vertex.value) {
      vertex.value = distance;
      for (const edge of vertex.edges) vertex.send(edge, distance + edge.value);
    }
    vertex.voteToHalt();
  },
} satisfies Program;

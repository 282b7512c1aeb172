import type { Program } from 'weft';

const DAMPING = 0.85;
const TOLERANCE = 1e-10;

// Each vertex shares its rank among its edges, until the ranks stop changing.
export default {
  show: 'size',
  combiner: 'sum',
  aggregators: { change: 'sum', stranded: 'sum' },

  initial: (_vertex, run) => 1 / run.vertexCount,

  compute(vertex, messages, run) {
    if (run.superstep > 0) {
      // The rank of vertices with no way out is shared among all.
      const shared = (1 - DAMPING + DAMPING * run.aggregated.stranded) / run.vertexCount;
      const rank = shared + DAMPING * (messages[0] ?? 0);
      vertex.aggregate('change', Math.abs(rank - vertex.value));
      vertex.value = rank;
    }
    if (vertex.degree > 0) vertex.sendToNeighbors(vertex.value / vertex.degree);
    else vertex.aggregate('stranded', vertex.value);
  },

  after(control) {
    if (control.superstep > 0 && control.aggregated.change < TOLERANCE) control.stop();
  },
} satisfies Program;

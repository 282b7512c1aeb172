import type { GasProgram } from 'weft';

// Shortest paths again: gather the ways in, keep the best, and wake the neighbours if it is new.
export default {
  show: 'shade',

  initial: (vertex) => (vertex.isSource ? 0 : Infinity),

  gather: (neighbor) => neighbor.value + neighbor.edgeValue,
  sum: Math.min,
  apply: (vertex, shortest = Infinity) => Math.min(vertex.value, shortest),
  scatter: (vertex, _edge, previous) => vertex.value < previous,
} satisfies GasProgram;

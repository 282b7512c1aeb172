import { range, total, weightMatrix } from './graphs';

/** The chance that a walk from each node stops at the target, by Gauss–Jordan elimination. */
export function exactChances(graph, target, damping = 0.85) {
  const rows = weightMatrix(graph).map((arcs, from) => [
    ...arcs.map((count, to) => Number(from === to) - (damping * count) / (total(arcs) || 1)),
    from === target ? 1 - damping : 0,
  ]);
  // The diagonal dominates, so no rows need swapping.
  for (const [pivot, pivotRow] of rows.entries()) {
    for (const row of rows.filter((other) => other !== pivotRow)) {
      const factor = row[pivot] / pivotRow[pivot];
      for (let column = 0; column < row.length; column++) row[column] -= factor * pivotRow[column];
    }
  }
  return range(graph.nodeCount).map((node) => rows[node].at(-1) / rows[node][node]);
}

/** The graph with only the edges at places start … end − 1. */
export const windowOf = (graph, start, end) => ({ ...graph, edges: graph.edges.slice(start, end) });

export const largestGap = (values, exact) =>
  Math.max(...exact.map((value, node) => Math.abs(value - values[node])));

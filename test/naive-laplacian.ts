import { range, total, weightMatrix } from './graphs';

export function laplacianOf(graph) {
  return weightMatrix(graph, { weighted: true }).map((row, a) =>
    row.map((w, b) => (a === b ? total(row) : 0) - w),
  );
}

/** Gauss–Jordan, for a positive definite matrix. */
function inverseOf(matrix) {
  const size = matrix.length;
  const rows = matrix.map((row, a) => [...row, ...range(size).map((b) => Number(a === b))]);
  for (const pivot of range(size)) {
    rows[pivot] = rows[pivot].map((value) => value / rows[pivot][pivot]);
    for (const a of range(size)) {
      if (a !== pivot) rows[a] = rows[a].map((value, b) => value - rows[a][pivot] * rows[pivot][b]);
    }
  }
  return rows.map((row) => row.slice(size));
}

/** L⁺ = (L + P)⁻¹ − P, where P averages over each component, and which pairs share a component. */
export function naivePseudoInverse(graph) {
  const laplacian = laplacianOf({ ...graph, directed: false });
  const reach = laplacian.map((_, start) => {
    const seen = new Set([start]);
    for (const a of seen) for (const b of range(graph.nodeCount)) if (laplacian[a][b] < 0) seen.add(b);
    return seen;
  });
  const shift = (matrix, sign) =>
    matrix.map((row, a) => row.map((value, b) => value + (reach[a].has(b) ? sign / reach[a].size : 0)));
  return { inverse: shift(inverseOf(shift(laplacian, 1)), -1), reach };
}

export function naiveResistances(graph) {
  const { inverse, reach } = naivePseudoInverse(graph);
  return graph.edges.map(({ source: a, target: b }) =>
    reach[a].has(b) ? inverse[a][a] + inverse[b][b] - 2 * inverse[a][b] : null,
  );
}

/** The same graph with a weight of 0 on every third edge. */
export function withZeros(graph) {
  return { ...graph, edges: graph.edges.map((edge, index) => (index % 3 ? edge : { ...edge, w: 0 })) };
}

import { range, variedGraphs } from './graphs';

const withZeros = (graph) => ({
  ...graph,
  edges: graph.edges.map((edge) => ({ ...edge, w: edge.w < 0.35 ? 0 : edge.w })),
});

/** The varied graphs that have a node to start from, and each again with edges of no length. */
export const pathGraphs = variedGraphs
  .filter(([, graph]) => graph.nodeCount > 0)
  .flatMap(([name, graph]) => [
    [name, graph],
    ...(graph.edges.length > 5 ? [[`${name}, some of no length`, withZeros(graph)]] : []),
  ]);

/** Entry [a][b] is the shortest edge from a to b, or infinity. Loops are left out. */
export function lengthMatrix({ nodeCount, directed, edges }, { weighted = false } = {}) {
  const matrix = range(nodeCount).map(() => new Array(nodeCount).fill(Infinity));
  for (const { source, target, w } of edges) {
    if (source === target) continue;
    matrix[source][target] = Math.min(matrix[source][target], weighted ? w : 1);
    if (!directed) matrix[target][source] = matrix[source][target];
  }
  return matrix;
}

/** Every distance, by Floyd–Warshall; null where there is no path. */
export function allDistances(graph, options) {
  const matrix = lengthMatrix(graph, options);
  const nodes = range(graph.nodeCount);
  for (const node of nodes) matrix[node][node] = 0;
  for (const via of nodes) {
    for (const a of nodes) {
      for (const b of nodes) matrix[a][b] = Math.min(matrix[a][b], matrix[a][via] + matrix[via][b]);
    }
  }
  return matrix.map((row) => row.map((distance) => (distance < Infinity ? distance : null)));
}

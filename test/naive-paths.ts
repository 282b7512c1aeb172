import { graphOf, randomGraph, range, variedGraphs } from './graphs';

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

const ringOf = (size, step = 1) => range(size).map((node) => [node, (node + step) % size, 1 + (node % 3)]);

/** Those, and graphs with long paths or with nodes so alike that bounds say little. */
export const stretchedGraphs = [
  ...pathGraphs,
  ...[false, true].flatMap((directed) =>
    [
      ['ring', graphOf(9, ringOf(9), { directed })],
      ['path', graphOf(40, ringOf(40).slice(1), { directed })],
      ['lattice', graphOf(150, [...ringOf(150), ...ringOf(150, 2)], { directed })],
      ...[80, 110, 160].map((edgeCount) => [
        `${edgeCount} edges`,
        randomGraph(edgeCount, { nodeCount: 80, edgeCount, directed }),
      ]),
    ].map(([name, graph]) => [`${directed ? 'directed' : 'undirected'}, ${name}`, graph]),
  ),
];

export const allEccentricities = (graph, options) =>
  allDistances(graph, options).map((row) => Math.max(...row));

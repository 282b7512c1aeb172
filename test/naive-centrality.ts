import { graphOf, randomGraph, range, total, variedGraphs } from './graphs';

/** Sparse graphs add trees that hang off a core, and forests whose edges run one way or both. */
export const pathMeasureGraphs = [
  ...variedGraphs,
  ...range(6).map((seed) => [
    `sparse ${seed}`,
    randomGraph(seed, { nodeCount: 45, edgeCount: 50, directed: seed > 1 }),
  ]),
  ['directed forest', forestOf(40, true)],
  ['undirected forest', forestOf(40, false)],
];

export function forestOf(nodeCount, directed) {
  const pairs = range(nodeCount).flatMap((node) => {
    if (node < 2) return [];
    const parent = Math.max(node % 2, node - 2 * (1 + (node % 3)));
    const ways = [
      [node, parent, (1 + (node % 7)) / 10],
      [parent, node, (1 + (node % 4)) / 10],
    ];
    return ways.filter((_, way) => node % 5 !== way);
  });
  return graphOf(nodeCount, pairs, { directed });
}

export function gridOf(side) {
  const pairs = range(side * side).flatMap((node) => [
    ...(node % side > 0 ? [[node - 1, node]] : []),
    ...(node >= side ? [[node - side, node]] : []),
  ]);
  return graphOf(side * side, pairs);
}

/** Lengths are counted in whole tenths, so ties are exact. */
export const wholeLength = (edge, weighted) => (weighted ? Math.round(10 * edge.w) : 1);

/** For every pair: the shortest edge, the distance (Floyd–Warshall) and the number of shortest paths. */
export function allPairs({ nodeCount, directed, edges }, weighted) {
  const nodes = range(nodeCount);
  const direct = nodes.map(() => nodes.map(() => Infinity));
  for (const edge of edges.filter(({ source, target }) => source !== target)) {
    const { source, target } = edge;
    direct[source][target] = Math.min(direct[source][target], wholeLength(edge, weighted));
    if (!directed) direct[target][source] = direct[source][target];
  }
  const distance = direct.map((row, a) => row.with(a, 0));
  for (const via of nodes) {
    for (const row of distance) for (const b of nodes) row[b] = Math.min(row[b], row[via] + distance[via][b]);
  }
  const paths = distance.map((row, a) => {
    const counts = nodes.map((b) => Number(a === b));
    for (const b of nodes.filter((b) => b !== a && row[b] < Infinity).sort((x, y) => row[x] - row[y])) {
      counts[b] = total(nodes.map((last) => (row[last] + direct[last][b] === row[b] ? counts[last] : 0)));
    }
    return counts;
  });
  return { direct, distance, paths };
}

/** Each node's distances to the other nodes that it reaches. */
export function distancesToOthers(graph, weighted) {
  return allPairs(graph, weighted).distance.map((row, a) =>
    row.filter((d, b) => a !== b && d < Infinity).map((d) => (weighted ? d / 10 : d)),
  );
}

/** Total absolute error as a share of the total. */
export const meanError = (actual, exact) =>
  total(exact.map((value, node) => Math.abs(actual[node] - value))) / total(exact);

export const transpose = (matrix) => matrix.map((_, b) => matrix.map((row) => row[b]));

export const times = (matrix, vector) => matrix.map((row) => total(row.map((entry, b) => entry * vector[b])));

import { Random } from '@/engine/core/random';

/**
 * A test graph is `{ nodeCount, directed, edges: [{ source, target, w }], kinds, boosts }`. Node v has
 * the id `String(v)`, the text column `kind` and the number column `boost`; edges have the column `w`.
 */
export function graphOf(nodeCount, pairs, { directed = false } = {}) {
  return {
    nodeCount,
    directed,
    edges: pairs.map(([source, target, w = 1]) => ({ source, target, w })),
    kinds: range(nodeCount).map((node) => 'abc'[node % 3]),
    boosts: range(nodeCount).map((node) => 1 + (node % 4)),
  };
}

export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Drawn with replacement, so it has loops, parallel edges and, when sparse, several components. */
export function randomGraph(seed, { nodeCount, edgeCount, directed = false }) {
  const random = new Random(seed);
  // Tenths, so that different paths tie in length up to rounding.
  const edge = () => [random.below(nodeCount), random.below(nodeCount), (1 + random.below(9)) / 10];
  return graphOf(nodeCount, range(edgeCount).map(edge), { directed });
}

/** Groups of equal size in node order, with edges likelier inside a group than between two. */
export function plantedGraph(seed, { groups, size, inside, between }) {
  const random = new Random(seed);
  const pairs = [];
  for (const a of range(groups * size)) {
    for (const b of range(a)) {
      const isInside = Math.floor(a / size) === Math.floor(b / size);
      if (random.fraction() < (isInside ? inside : between)) pairs.push([a, b]);
    }
  }
  return graphOf(groups * size, pairs);
}

const SHAPES = [
  [0, 0],
  [1, 0],
  [1, 2],
  [2, 1],
  [5, 0],
  [6, 30],
  [12, 9],
  [15, 40],
  [24, 30],
  [30, 150],
];

/** `[name, graph]` for `test.each`: empty to dense, directed and not. */
export const variedGraphs = SHAPES.flatMap(([nodeCount, edgeCount], index) =>
  [false, true].map((directed) => [
    `${directed ? 'directed' : 'undirected'}, ${nodeCount} nodes, ${edgeCount} edges`,
    randomGraph(2 * index + Number(directed), { nodeCount, edgeCount, directed }),
  ]),
);

/** Entry [a][b] is the weight from a to b. An undirected edge counts each way, and so a loop twice. */
export function weightMatrix({ nodeCount, directed, edges }, { weighted = false } = {}) {
  const matrix = range(nodeCount).map(() => new Array(nodeCount).fill(0));
  for (const { source, target, w } of edges) {
    matrix[source][target] += weighted ? w : 1;
    if (!directed) matrix[target][source] += weighted ? w : 1;
  }
  return matrix;
}

/** N(v) for each node. */
export function neighborLists(graph, { successorsOnly = false } = {}) {
  const matrix = weightMatrix(graph);
  const joined = (a, b) => matrix[a][b] > 0 || (!successorsOnly && matrix[b][a] > 0);
  return range(graph.nodeCount).map((a) => range(graph.nodeCount).filter((b) => a !== b && joined(a, b)));
}

export const total = (values) => values.reduce((sum, value) => sum + value, 0);

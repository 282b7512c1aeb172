// The samples that Weft makes itself. Positions are rounded, so that every machine writes the same file.
import Graph from 'graphology';

const RING = 90;
const SHORTCUTS = [
  [3, 41],
  [12, 67],
  [22, 55],
  [31, 80],
  [49, 74],
  [17, 86],
];

/** A ring in which each node knows two on either side, and six shortcuts across it. */
export function smallWorld(): Graph {
  const graph = new Graph({ type: 'undirected' });
  for (let node = 0; node < RING; node++) {
    const angle = (2 * Math.PI * node) / RING;
    // Every other node is set in, or the ring's triangles would be flat.
    const radius = node % 2 === 0 ? 1000 : 880;
    graph.addNode(node, { x: Math.round(radius * Math.sin(angle)), y: Math.round(radius * Math.cos(angle)) });
  }
  for (let node = 0; node < RING; node++) {
    for (const reach of [1, 2]) graph.addEdge(node, (node + reach) % RING, { kind: 'Neighbours' });
  }
  for (const [source, target] of SHORTCUTS) graph.addEdge(source, target, { kind: 'Shortcut' });
  return graph;
}

const MESH = { rows: 27, columns: 38, across: 100, up: 87 };
const HOLES = [
  { x: 1000, y: 1300, radius: 520 },
  { x: 2300, y: 650, radius: 330 },
  { x: 2950, y: 1550, radius: 400 },
];

/** A plate with three holes, meshed in triangles. */
export function plateMesh(): Graph {
  const graph = new Graph({ type: 'undirected' });
  const idAt = (row: number, column: number) =>
    column < 0 || column >= MESH.columns ? -1 : row * MESH.columns + column;
  for (let row = 0; row < MESH.rows; row++) {
    const shift = row % 2;
    for (let column = 0; column < MESH.columns; column++) {
      const [x, y] = [MESH.across * (column + shift / 2), MESH.up * row];
      if (HOLES.some((hole) => (x - hole.x) ** 2 + (y - hole.y) ** 2 < hole.radius ** 2)) continue;
      const id = graph.addNode(idAt(row, column), { x, y });
      const earlier = [
        idAt(row, column - 1),
        idAt(row - 1, column + shift - 1),
        idAt(row - 1, column + shift),
      ];
      for (const other of earlier) if (graph.hasNode(other)) graph.addEdge(other, id);
    }
  }
  return graph;
}

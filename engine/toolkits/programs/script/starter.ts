import type { Graph } from 'weft/script';

// The mean degree of each node's neighbours.
export default function (graph: Graph) {
  return graph.nodes.map((node) => {
    const neighbors = node.neighbors();
    let total = 0;
    for (const other of neighbors) total += other.degree();
    return neighbors.length === 0 ? 0 : total / neighbors.length;
  });
}

import { UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import pagerank from 'graphology-metrics/centrality/pagerank';
import { Random } from '@/engine/core/random';
import type { EdgeList } from '@/engine/graph/csr';

export function toGraphology({ nodeCount, sources, targets }: EdgeList): UndirectedGraph {
  const graph = new UndirectedGraph();
  for (let node = 0; node < nodeCount; node++) graph.addNode(node);
  for (let edge = 0; edge < sources.length; edge++) graph.addEdge(sources[edge], targets[edge]);
  return graph;
}

/** graphology's answer to each operation that it has, as a number per node. */
export const graphologyPeers: Record<string, (graph: UndirectedGraph) => Record<string, number>> = {
  // It multiplies its tolerance by the number of nodes, so this is Weft's 1e-10.
  pagerank: (graph) =>
    pagerank(graph, { getEdgeWeight: null, tolerance: 1e-10 / graph.order, maxIterations: 1000 }),
  louvain(graph) {
    const random = new Random(1);
    return louvain(graph, { getEdgeWeight: null, rng: () => random.fraction() });
  },
};

/** Counts of loops, distinct pairs and isolated nodes, in one pass over the arcs. */
import { type Csr, type EdgeList, nodeCountOf } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';

/** How many arcs differ from all those before them, apart for loops and for the rest. */
function countDistinctArcs(arcs: Csr): { loops: number; others: number } {
  const { offsets, targets } = arcs;
  const lastSeenFrom = new Int32Array(nodeCountOf(arcs)).fill(-1);
  let loops = 0;
  let others = 0;
  for (let node = 0; node < lastSeenFrom.length; node++) {
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      if (lastSeenFrom[targets[arc]] === node) continue;
      lastSeenFrom[targets[arc]] = node;
      if (targets[arc] === node) loops++;
      else others++;
    }
  }
  return { loops, others };
}

export const countEdgeKinds = defineKernel(
  'edge kinds',
  ({ edges, arcs }: { edges: EdgeList; arcs: Csr }) => {
    const { nodeCount, directed, sources, targets } = edges;
    const hasEdge = new Uint8Array(nodeCount);
    let loops = 0;
    for (let edge = 0; edge < sources.length; edge++) {
      if (sources[edge] === targets[edge]) loops++;
      hasEdge[sources[edge]] = 1;
      hasEdge[targets[edge]] = 1;
    }
    const distinct = countDistinctArcs(arcs);
    return {
      loops,
      parallel: sources.length - distinct.loops - distinct.others / (directed ? 1 : 2),
      isolated: hasEdge.reduce((count, mark) => count - mark, nodeCount),
      density: nodeCount < 2 ? 0 : distinct.others / (nodeCount * (nodeCount - 1)),
    };
  },
);

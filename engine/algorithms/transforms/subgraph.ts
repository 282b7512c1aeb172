/** The kept nodes, renumbered in order, and the kept edges that have both their ends among them. */
import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';

/** 1 for each row to keep. A side without a mask keeps all its rows. */
export interface Kept {
  nodes?: Uint8Array;
  edges?: Uint8Array;
}

function keptRows(count: number, mask?: Uint8Array): Int32Array {
  const rows = sharedInt32(count);
  let kept = 0;
  for (let row = 0; row < count; row++) if (!mask || mask[row]) rows[kept++] = row;
  return rows.subarray(0, kept);
}

function edgesAmong({ sources, targets }: EdgeList, numbers: Int32Array, mask?: Uint8Array): Int32Array {
  const rows = sharedInt32(sources.length);
  let kept = 0;
  for (let edge = 0; edge < sources.length; edge++) {
    const hasEnds = numbers[sources[edge]] >= 0 && numbers[targets[edge]] >= 0;
    if (hasEnds && (!mask || mask[edge])) rows[kept++] = edge;
  }
  return rows.subarray(0, kept);
}

function renumbered(ends: Int32Array, rows: Int32Array, numbers: Int32Array): Int32Array {
  const result = sharedInt32(rows.length);
  for (let i = 0; i < rows.length; i++) result[i] = numbers[ends[rows[i]]];
  return result;
}

export const subgraph = defineKernel('subgraph', ({ graph, kept }: { graph: EdgeList; kept: Kept }) => {
  const nodeRows = keptRows(graph.nodeCount, kept.nodes);
  const numbers = new Int32Array(graph.nodeCount).fill(-1);
  for (let node = 0; node < nodeRows.length; node++) numbers[nodeRows[node]] = node;
  const edgeRows = edgesAmong(graph, numbers, kept.edges);
  const edges: EdgeList = {
    nodeCount: nodeRows.length,
    directed: graph.directed,
    sources: renumbered(graph.sources, edgeRows, numbers),
    targets: renumbered(graph.targets, edgeRows, numbers),
  };
  return { edges, nodeRows, edgeRows };
});

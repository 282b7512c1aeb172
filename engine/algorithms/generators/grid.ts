import type { EdgeList } from '@/engine/graph/csr';
import { EdgeWriter } from '@/engine/graph/edge-writer';
import { defineKernel } from '@/engine/parallel/kernel';

interface Grid {
  rows: number;
  columns: number;
  directed: boolean;
}

export const gridEdgeCount = ({ rows, columns }: Grid): number =>
  rows * columns === 0 ? 0 : 2 * rows * columns - rows - columns;

/** Nodes are numbered row by row, and edges lead right and down. */
export const grid = defineKernel('grid', (input: Grid, team): EdgeList => {
  const { rows, columns, directed } = input;
  const nodeCount = rows * columns;
  const edges = new EdgeWriter(gridEdgeCount(input), team);
  for (let node = 0; node < nodeCount; node++) {
    if ((node + 1) % columns !== 0) edges.add(node, node + 1);
    if (node + columns < nodeCount) edges.add(node, node + columns);
  }
  return edges.finish(nodeCount, directed);
});

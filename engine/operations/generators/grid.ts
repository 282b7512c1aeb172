import { gridEdgeCount, grid as gridKernel } from '@/engine/algorithms/generators/grid';
import { integer } from '@/engine/operations/parameters';
import { checkNodeCount, defineGenerator } from './generator';

export const grid = defineGenerator({
  id: 'grid',
  title: 'Grid',
  sentence: 'Rows and columns of nodes, like the crossings of city streets.',
  keywords: ['lattice', 'mesh', 'square', 'path', 'line'],
  parameters: {
    rows: integer({ label: 'Rows', help: 'One row makes a path.', min: 0, example: 12 }),
    columns: integer({ label: 'Columns', help: 'How many nodes each row has.', min: 0, example: 12 }),
  },
  reference: {
    formula:
      'Nodes are numbered row by row, and each is joined to the one on its right and the one below. Directed edges lead that way.',
    cost: 'O(rows × columns).',
  },
  edgeCount: gridEdgeCount,
  generate({ compute }, { rows, columns, directed }) {
    checkNodeCount(rows * columns);
    return compute.solo(gridKernel, { rows, columns, directed });
  },
});

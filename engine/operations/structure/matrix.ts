import {
  MAX_TABLE_ROWS,
  type Matrix,
  pseudoInverse,
  sparseMatrix,
} from '@/engine/algorithms/linear/matrices';
import { InputError } from '@/engine/core/errors';
import { numbersBelow } from '@/engine/core/numbers';
import { countOf, formatNumber } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation } from '@/engine/operations/operation';
import { choice, column, weight } from '@/engine/operations/parameters';
import type { Row } from '@/engine/store/database';
import { findSides } from './find-sides';

const MAX_DENSE_NODES = 1500;

const KINDS = {
  adjacency: 'Adjacency',
  laplacian: 'Laplacian',
  laplacian_pinv: 'Pseudo-inverse of the Laplacian',
  biadjacency: 'Biadjacency, for two kinds of node',
};

async function invertLaplacian(context: StepContext, weights?: Float64Array): Promise<Matrix> {
  const { edges, nodeCount, directed } = context.topology;
  if (nodeCount > MAX_DENSE_NODES) {
    throw new InputError(
      `The pseudo-inverse is dense, so it is limited to ${countOf(MAX_DENSE_NODES, 'node')}, and this graph has ${formatNumber(nodeCount)}. Filter or coarsen the graph first, or use effective resistance.`,
    );
  }
  if (directed) context.warn('The pseudo-inverse ignores the direction of edges.');
  return context.compute.solo(pseudoInverse, { edges, weights, neighbors: await context.neighbors() });
}

async function build(context: StepContext, kind: keyof typeof KINDS, weights?: Float64Array, side?: string) {
  if (kind === 'laplacian_pinv') return { entries: await invertLaplacian(context, weights) };
  const sides = kind === 'biadjacency' ? await findSides(context, side, 'A biadjacency matrix') : undefined;
  const arcs = await context.arcs(sides ? 'both' : 'out', weights);
  const layout = { arcs, isLaplacian: kind === 'laplacian', skipped: sides };
  return { entries: await context.compute.solo(sparseMatrix, layout), sides };
}

function tabulate({ offsets, targets, weights }: Matrix, ids: string[]): Row[] {
  const table: Row[] = [];
  ids.forEach((row, node) => {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      table.push({ row, column: ids[targets[at]], value: weights[at] });
    }
  });
  return table;
}

export const matrix = defineOperation({
  id: 'matrix',
  title: 'Matrix',
  sentence: 'The graph as a grid of numbers, with nodes along its rows and columns.',
  category: 'structure',
  keywords: ['adjacency', 'laplacian', 'heat map', 'pseudo-inverse', 'bipartite', 'linear algebra'],
  parameters: {
    kind: choice({ label: 'Kind', help: 'Which matrix to list.', options: KINDS }).default('adjacency'),
    weight,
    side: column({
      on: 'nodes',
      label: 'Side',
      help: 'For biadjacency: a column with two values that tells rows from columns. Without one, Weft finds the sides.',
      automatic: true,
      advanced: true,
    }).optional(),
  },
  table: 'matrix',
  reference: {
    formula: `The non-zero entries, in node order, up to ${formatNumber(MAX_TABLE_ROWS)} of them. \`adjacency\` is A, the total weight from row to column, where an undirected loop counts twice. \`laplacian\` is D − A, with the row sums of A in D. \`laplacian_pinv\` is its Moore–Penrose inverse, direction ignored, for up to ${countOf(MAX_DENSE_NODES, 'node')}. \`biadjacency\` is the total weight between the two sides, direction ignored, with the first node's side as rows. The sides come from \`side\`, or a column of that name; or else sources are rows and targets columns, if no node is both; or else from a two-colouring of each component.`,
    cost: 'O(n + m log n). The pseudo-inverse takes a sparse factor and n solves: at most O(n³).',
  },
  async run(context, parameters) {
    const { nodeCount } = context.topology;
    const weights = await context.amounts('edges', parameters.weight);
    const { entries, sides } = await build(context, parameters.kind, weights, parameters.side);
    const table = tabulate(entries, await context.ids(numbersBelow(nodeCount)));
    const columns = sides ? sides.reduce((count, side) => count + side, 0) : nodeCount;
    const rows = sides ? nodeCount - columns : nodeCount;
    return {
      table,
      summary: { rows, columns, entries: table.length },
      finding: `${formatNumber(rows)} × ${formatNumber(columns)}, with ${countOf(table.length, 'non-zero entry', 'non-zero entries')}`,
    };
  },
});

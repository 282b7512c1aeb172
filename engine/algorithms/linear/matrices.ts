/** The non-zero entries of a graph's matrices, by row and then by column. */
import { groupSizes, sumByGroup } from '@/engine/algorithms/groups';
import { Tally } from '@/engine/algorithms/tally';
import { InputError } from '@/engine/core/errors';
import { numbersBelow } from '@/engine/core/numbers';
import { formatNumber } from '@/engine/core/words';
import { type Csr, nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { alone, defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';
import { conductingComponents, factorize, type Network, type Pattern, solve } from './factor';
import { minimumDegree } from './minimum-degree';

export const MAX_TABLE_ROWS = 3_000_000;

export type Matrix = Required<WeightedCsr>;

function emptyMatrix(nodeCount: number, room: number): Matrix {
  return { offsets: sharedInt32(nodeCount + 1), targets: sharedInt32(room), weights: sharedFloat64(room) };
}

/** Adds to `row`, which must have been started at the end of the one before. */
function append(matrix: Matrix, row: number, column: number, value: number): void {
  const at = matrix.offsets[row + 1]++;
  if (at === MAX_TABLE_ROWS) {
    throw new InputError(
      `This matrix has more than ${formatNumber(MAX_TABLE_ROWS)} entries, which is the limit for a table. Filter or coarsen the graph first.`,
    );
  }
  matrix.targets[at] = column;
  matrix.weights[at] = value;
}

interface Layout {
  arcs: WeightedCsr;
  isLaplacian: boolean;
  /** 1 for the nodes that get no row. */
  skipped?: Uint8Array;
}

export const sparseMatrix = defineKernel(
  'sparse matrix',
  ({ arcs, isLaplacian, skipped }: Layout): Matrix => {
    const nodeCount = nodeCountOf(arcs);
    const matrix = emptyMatrix(nodeCount, Math.min(MAX_TABLE_ROWS, arcs.targets.length + nodeCount));
    const itself = numbersBelow(nodeCount);
    const tally = new Tally(nodeCount);
    const { totals, touched } = tally;
    for (let row = 0; row < nodeCount; row++) {
      matrix.offsets[row + 1] = matrix.offsets[row];
      if (skipped?.[row]) continue;
      tally.addArcs(arcs, row, itself);
      // A loop cancels out of the Laplacian, and is all that the adjacency matrix has on its diagonal.
      for (let arc = arcs.offsets[row]; arc < arcs.offsets[row + 1]; arc++) {
        if ((arcs.targets[arc] === row) !== isLaplacian) totals[row] += arcs.weights ? arcs.weights[arc] : 1;
      }
      if (totals[row] > 0) touched[tally.size++] = row;
      for (const column of touched.subarray(0, tally.size).sort()) {
        append(matrix, row, column, isLaplacian && column !== row ? -totals[column] : totals[column]);
      }
      tally.clear();
    }
    return matrix;
  },
);

/** An entry this far below its row's diagonal is the rounding error of a zero. */
const NOISE = 1e-13;

/** Row v is the potentials, centred, when a unit of current enters at v and leaves its component evenly. */
export const pseudoInverse = defineKernel(
  'laplacian pseudo-inverse',
  (network: Network & { neighbors: Csr }, team): Matrix => {
    const { nodeCount } = network.edges;
    // A graph whose dense inverse fits in a table is well within the limits of a factor.
    const factor = factorize(network, minimumDegree(network.neighbors, alone()) as Pattern, alone());
    const { placeOf } = factor;
    const components = { of: conductingComponents(network), count: nodeCount };
    const sizes = groupSizes(components);
    const matrix = emptyMatrix(nodeCount, nodeCount * nodeCount);
    const byPlace = new Float64Array(nodeCount);
    const byNode = new Float64Array(nodeCount);
    for (let row = 0; row < nodeCount; row++) {
      const own = components.of[row];
      for (let node = 0; node < nodeCount; node++) {
        byPlace[placeOf[node]] = components.of[node] === own ? Number(node === row) - 1 / sizes[own] : 0;
      }
      solve(factor, byPlace);
      for (let node = 0; node < nodeCount; node++) byNode[node] = byPlace[placeOf[node]];
      const mean = sumByGroup(components, byNode)[own] / sizes[own];
      const noise = NOISE * (byNode[row] - mean);
      matrix.offsets[row + 1] = matrix.offsets[row];
      for (let column = 0; column < nodeCount; column++) {
        const value = byNode[column] - mean;
        if (components.of[column] === own && Math.abs(value) > noise) append(matrix, row, column, value);
      }
      team.progress(row / nodeCount);
    }
    return matrix;
  },
);

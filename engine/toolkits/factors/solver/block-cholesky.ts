/**
 * Solves H·x = b for a sparse symmetric H of small dense blocks, as L·Lᵀ. The factorisation looks left, a
 * block column at a time, so indices are followed once per block and not per number (Ng and Peyton, 1993).
 */
import type { Pattern } from '@/engine/algorithms/linear/factor';
import { InputError } from '@/engine/core/errors';
import { type Csr, distinctTranspose } from '@/engine/graph/csr';

/** Limits on L's numbers, and on the multiplications that make it. */
const MAX_NUMBERS = 60_000_000;
const MAX_WORK = 3e10;
/** A pivot this far below its entry in H is the rounding error of a zero. */
const NOISE = 1e-14;

export const tooEntangled = () =>
  new InputError(
    'These factors tie too many distant variables together for a sparse solve. Filter the graph to a part of it first.',
  );

/** Blocks are numbered by their place in the elimination. */
export class BlockCholesky {
  /** Each block's first unknown, and then the number of unknowns. */
  readonly starts: Int32Array;
  /** H's lower triangle, which `factorize` turns into L. A panel per block: its own rows, then those below. */
  readonly values: Float64Array;
  private readonly below: Csr;
  private readonly before: Csr;
  private readonly panels: Int32Array;
  /** Per arc of `below`: where that block is in `values`. */
  private readonly blocks: Int32Array;

  constructor(
    pattern: Pattern,
    private readonly sizes: Uint8Array,
  ) {
    this.before = distinctTranspose(pattern);
    this.below = distinctTranspose(this.before);
    const { offsets, targets } = this.below;
    this.starts = new Int32Array(sizes.length + 1);
    this.panels = new Int32Array(sizes.length);
    this.blocks = new Int32Array(targets.length);
    let count = 0;
    let work = 0;
    for (const [column, width] of sizes.entries()) {
      this.starts[column + 1] = this.starts[column] + width;
      this.panels[column] = count;
      let height = width;
      for (let arc = offsets[column]; arc < offsets[column + 1]; arc++) {
        this.blocks[arc] = count + height * width;
        height += sizes[targets[arc]];
      }
      count += height * width;
      work += (height * height * width) / 2;
    }
    if (count > MAX_NUMBERS || work > MAX_WORK) throw tooEntangled();
    this.values = new Float64Array(count);
  }

  /** Where a block on or below the diagonal is in `values`, row by row. */
  locate(row: number, column: number): number {
    if (row === column) return this.panels[column];
    const { offsets, targets } = this.below;
    let low = offsets[column];
    for (let high = offsets[column + 1] - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (targets[middle] < row) low = middle + 1;
      else high = middle;
    }
    return this.blocks[low];
  }

  /** Factorises H + damping·diag(H). An unknown that H leaves undetermined will be solved as 0. */
  factorize(damping: number, poll: () => void): void {
    const { values, sizes, panels, blocks, before } = this;
    const { offsets, targets } = this.below;
    const nextArc = offsets.slice();
    const blockOf = new Int32Array(sizes.length);
    const floors = new Float64Array(256);
    for (let column = 0; column < sizes.length; column++) {
      const width = sizes[column];
      const panel = panels[column];
      for (let i = 0; i < width; i++) {
        values[panel + i * width + i] *= 1 + damping;
        floors[i] = NOISE * values[panel + i * width + i];
      }
      blockOf[column] = panel;
      for (let arc = offsets[column]; arc < offsets[column + 1]; arc++) blockOf[targets[arc]] = blocks[arc];
      for (let i = before.offsets[column]; i < before.offsets[column + 1]; i++) {
        const earlier = before.targets[i];
        const own = nextArc[earlier]++;
        const depth = sizes[earlier];
        for (let arc = own, end = offsets[earlier + 1]; arc < end; arc++) {
          const row = targets[arc];
          subtractProduct(values, blockOf[row], blocks[arc], blocks[own], sizes[row], width, depth);
        }
      }
      factorizePanel(values, panel, panels[column + 1] ?? values.length, width, floors);
      if (column % 256 === 0) poll();
    }
  }

  /** Turns b into x. */
  solve(vector: Float64Array): void {
    for (let column = 0; column < this.sizes.length; column++) this.substituteForward(column, vector);
    for (let column = this.sizes.length - 1; column >= 0; column--) this.substituteBack(column, vector);
  }

  private substituteForward(column: number, vector: Float64Array): void {
    const { values, starts } = this;
    const { offsets, targets } = this.below;
    const width = this.sizes[column];
    const first = starts[column];
    let at = this.panels[column];
    for (let i = 0; i < width; i++, at += width) {
      for (let k = 0; k < i; k++) vector[first + i] -= values[at + k] * vector[first + k];
      vector[first + i] /= values[at + i];
    }
    for (let arc = offsets[column]; arc < offsets[column + 1]; arc++) {
      for (let row = starts[targets[arc]]; row < starts[targets[arc] + 1]; row++) {
        for (let k = 0; k < width; k++) vector[row] -= values[at++] * vector[first + k];
      }
    }
  }

  private substituteBack(column: number, vector: Float64Array): void {
    const { values, starts } = this;
    const { offsets, targets } = this.below;
    const width = this.sizes[column];
    const first = starts[column];
    const panel = this.panels[column];
    let at = panel + width * width;
    for (let arc = offsets[column]; arc < offsets[column + 1]; arc++) {
      for (let row = starts[targets[arc]]; row < starts[targets[arc] + 1]; row++) {
        for (let k = 0; k < width; k++) vector[first + k] -= values[at++] * vector[row];
      }
    }
    for (let i = width - 1; i >= 0; i--) {
      vector[first + i] /= values[panel + i * width + i];
      for (let k = 0; k < i; k++) vector[first + k] -= values[panel + i * width + k] * vector[first + i];
    }
  }
}

/** target −= left·rightᵀ, for blocks of height × depth and width × depth. */
function subtractProduct(
  values: Float64Array,
  target: number,
  left: number,
  right: number,
  height: number,
  width: number,
  depth: number,
): void {
  // Poses have three or six unknowns, so nearly all the work goes three at a time.
  let k = 0;
  for (; k + 3 <= depth; k += 3) {
    for (let j = 0; j < width; j++) {
      const first = values[right + j * depth + k];
      const second = values[right + j * depth + k + 1];
      const third = values[right + j * depth + k + 2];
      for (let i = 0, at = left + k; i < height; i++, at += depth) {
        values[target + i * width + j] -=
          values[at] * first + values[at + 1] * second + values[at + 2] * third;
      }
    }
  }
  for (; k < depth; k++) {
    for (let j = 0; j < width; j++) {
      const scale = values[right + j * depth + k];
      for (let i = 0; i < height; i++) values[target + i * width + j] -= values[left + i * depth + k] * scale;
    }
  }
}

function factorizePanel(
  values: Float64Array,
  start: number,
  end: number,
  width: number,
  floors: Float64Array,
): void {
  for (let j = 0; j < width; j++) {
    const pivotRow = start + j * width;
    for (let row = pivotRow; row < end; row += width) {
      let entry = values[row + j];
      for (let k = 0; k < j; k++) entry -= values[row + k] * values[pivotRow + k];
      if (row > pivotRow) values[row + j] = entry / values[pivotRow + j];
      // An endless pivot empties its column and holds its unknown still.
      else values[row + j] = entry > floors[j] ? Math.sqrt(entry) : Number.POSITIVE_INFINITY;
    }
  }
}

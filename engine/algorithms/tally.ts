import type { WeightedCsr } from '@/engine/graph/csr';

/** Totals by group that cost only as much as the groups touched, to fill and to clear. */
export class Tally {
  readonly totals: Float64Array;
  /** The first `size` entries are the groups with a total above zero, in the order met. */
  readonly touched: Int32Array;
  size = 0;

  constructor(groupCount: number) {
    this.totals = new Float64Array(groupCount);
    this.touched = new Int32Array(groupCount + 1);
  }

  /** Adds the weight of each of a node's arcs, loops aside, to the group at its far end. */
  addArcs({ offsets, targets, weights }: WeightedCsr, node: number, groupOf: Int32Array): void {
    const { totals, touched } = this;
    let { size } = this;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      const weight = weights ? weights[arc] : 1;
      if (other === node || weight === 0) continue;
      const group = groupOf[other];
      const total = totals[group];
      // Always written and only sometimes kept, since a branch here would often be guessed wrong.
      touched[size] = group;
      size += +(total === 0);
      totals[group] = total + weight;
    }
    this.size = size;
  }

  clear(): void {
    for (let i = 0; i < this.size; i++) this.totals[this.touched[i]] = 0;
    this.size = 0;
  }
}

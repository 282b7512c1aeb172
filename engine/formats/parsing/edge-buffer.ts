import { sharedInt32 } from '@/engine/parallel/memory';
import type { NewColumn } from '@/engine/store/columns';
import type { NumberedGraph } from '@/engine/store/graph';

/** Of a file that only numbers its nodes. */
export const MOST_NODES = 50_000_000;
export const MOST_EDGES = 250_000_000;

export function numberColumn(name: string, values: Float64Array): NewColumn {
  const type = values.every((value) => Number.isSafeInteger(value)) ? 'integer' : 'number';
  return { name, title: name, origin: 'file', type, values };
}

/** Numbered edges. It grows with what a file holds, whatever its header claims. */
export class EdgeBuffer {
  count = 0;
  private readonly width: number;
  /** Each edge's source and target, then its values. */
  private cells = new Float64Array(1024);

  constructor(private readonly valueNames: readonly string[]) {
    this.width = 2 + valueNames.length;
  }

  add(source: number, target: number, first: number, second = 0): void {
    const { width } = this;
    const at = width * this.count++;
    if (at + width > this.cells.length) {
      const larger = new Float64Array(2 * this.cells.length);
      larger.set(this.cells);
      this.cells = larger;
    }
    this.cells[at] = source;
    this.cells[at + 1] = target;
    if (width > 2) this.cells[at + 2] = first;
    if (width > 3) this.cells[at + 3] = second;
  }

  /** With ids from 1. */
  toGraph(nodeCount: number, directed: boolean, nodeColumns: NewColumn[] = []): NumberedGraph {
    const [sources, targets] = [0, 1].map((field) => this.copy(field, sharedInt32(this.count)));
    const edges = this.valueNames.map((name, at) =>
      numberColumn(name, this.copy(2 + at, new Float64Array(this.count))),
    );
    return {
      edges: { nodeCount, directed, sources, targets },
      ids: 1,
      columns: { nodes: nodeColumns, edges },
    };
  }

  private copy<Values extends Int32Array | Float64Array>(field: number, values: Values): Values {
    for (let edge = 0; edge < this.count; edge++) values[edge] = this.cells[this.width * edge + field];
    return values;
  }
}

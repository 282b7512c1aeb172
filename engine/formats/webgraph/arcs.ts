import { InputError } from '@/engine/core/errors';
import { formatNumber } from '@/engine/core/words';
import { sharedInt32 } from '@/engine/parallel/memory';
import type { NumberedGraph } from '@/engine/store/graph';

const MOST_NODES = 50_000_000;
const MOST_ARCS = 250_000_000;

export function checkSize(fileName: string, nodes: number, arcs: number): void {
  if (nodes <= MOST_NODES && arcs <= MOST_ARCS) return;
  throw new InputError(
    `${fileName} has more than the ${formatNumber(MOST_NODES)} nodes or ${formatNumber(MOST_ARCS)} edges that Weft opens. Set an edge limit or a node range.`,
  );
}

function resized(array: Int32Array, length: number): Int32Array {
  if (length === array.length) return array;
  const copy = sharedInt32(length);
  copy.set(array.subarray(0, length));
  return copy;
}

/** Gathers the arcs between the nodes from `first` to `last`, up to a limit. */
export class Arcs {
  count = 0;
  /** How many arcs lead out of the range. */
  leaving = 0;
  private lastAdded = 0;
  private sources: Int32Array;
  private targets: Int32Array;

  constructor(
    private readonly fileName: string,
    private readonly first: number,
    private readonly last: number,
    private readonly limit: number,
    expected: number,
  ) {
    this.sources = sharedInt32(expected);
    this.targets = sharedInt32(expected);
  }

  get isFull(): boolean {
    return this.count >= this.limit;
  }

  add(node: number, successors: Int32Array, degree: number): void {
    const { first, last, limit } = this;
    checkSize(this.fileName, node - first, this.count);
    if (this.count + degree > this.sources.length) {
      this.sources = resized(this.sources, Math.ceil(1.5 * this.count) + degree);
      this.targets = resized(this.targets, this.sources.length);
    }
    for (let at = 0; at < degree && this.count < limit; at++) {
      const successor = successors[at];
      if (successor < first || successor > last) this.leaving++;
      else {
        this.sources[this.count] = node - first;
        this.targets[this.count++] = successor - first;
      }
    }
    this.lastAdded = node;
  }

  /** Every node of the range or, if the limit came first, those that were read or pointed to. */
  toGraph(): NumberedGraph {
    const { first, count } = this;
    const edges = {
      directed: true,
      sources: resized(this.sources, count),
      targets: resized(this.targets, count),
    };
    const read = this.lastAdded - first + 1;
    if (!this.isFull) return { edges: { ...edges, nodeCount: this.last - first + 1 }, ids: first };
    const later = [...new Set(edges.targets.filter((node) => node >= read).sort())];
    const numbers = new Map(later.map((node, index) => [node, read + index]));
    for (let arc = 0; arc < count; arc++)
      edges.targets[arc] = numbers.get(edges.targets[arc]) ?? edges.targets[arc];
    const ids = [...Array(read).keys(), ...later].map((node) => String(first + node));
    return { edges: { ...edges, nodeCount: ids.length }, ids };
  }
}

import type { Csr } from '@/engine/graph/csr';

/** A set of nodes in the order added, which costs only as much as it holds, to fill and to clear. */
export class Worklist {
  /** The first `size` entries. */
  readonly nodes: Int32Array;
  size = 0;
  private readonly isListed: Uint8Array;

  constructor(nodeCount: number) {
    this.nodes = new Int32Array(nodeCount);
    this.isListed = new Uint8Array(nodeCount);
  }

  add(node: number): void {
    if (this.isListed[node]) return;
    this.isListed[node] = 1;
    this.nodes[this.size++] = node;
  }

  addAll(): void {
    for (let node = 0; node < this.nodes.length; node++) this.add(node);
  }

  addNeighbors({ offsets, targets }: Csr, node: number): void {
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) this.add(targets[arc]);
  }

  /** Adds all that lies within some hops of the nodes so far, breadth first. */
  spread(arcs: Csr, hops: number): void {
    for (let hop = 0, done = 0; hop < hops && done < this.size; hop++) {
      for (const end = this.size; done < end; done++) this.addNeighbors(arcs, this.nodes[done]);
    }
  }

  clear(): void {
    for (let i = 0; i < this.size; i++) this.isListed[this.nodes[i]] = 0;
    this.size = 0;
  }
}

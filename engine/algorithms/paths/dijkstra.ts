/**
 * Distances from a source along arcs of any length from zero up, nearest node first (Dijkstra, 1959.
 * A note on two problems in connexion with graphs. Numerische Mathematik 1).
 */
import { Heap } from '@/engine/algorithms/heap';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';

/** Can be run again and again without allocating. A run costs only as much as it reaches. */
export class Dijkstra {
  /** Distance from the last source, or infinity. */
  readonly distances: Float64Array;
  /** Its first `reached` places hold the nodes reached, nearest first. */
  readonly order: Int32Array;
  reached = 0;
  private readonly heap: Heap;

  constructor(
    private readonly arcs: Csr,
    private readonly lengths: Float64Array,
  ) {
    const nodeCount = nodeCountOf(arcs);
    this.distances = new Float64Array(nodeCount).fill(Number.POSITIVE_INFINITY);
    this.order = new Int32Array(nodeCount);
    this.heap = new Heap(nodeCount);
  }

  run(source: number): this {
    const { lengths, distances, order, heap } = this;
    const { offsets, targets } = this.arcs;
    for (let place = 0; place < this.reached; place++) distances[order[place]] = Number.POSITIVE_INFINITY;
    distances[source] = 0;
    heap.set(source, 0);
    let reached = 0;
    while (heap.size > 0) {
      const node = heap.pop();
      const distance = distances[node];
      order[reached++] = node;
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const other = targets[arc];
        const through = distance + lengths[arc];
        if (through >= distances[other]) continue;
        distances[other] = through;
        heap.set(other, through);
      }
    }
    this.reached = reached;
    return this;
  }
}

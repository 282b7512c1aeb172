/**
 * Linear deterministic greedy partitioning (Stanton and Kliot, 2012). Nodes arrive in a random order,
 * and each joins the part that holds most of its neighbours, discounted by how full that part is.
 */
import { Tally } from '@/engine/algorithms/tally';
import { Random } from '@/engine/core/random';
import { nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';

export interface PartitionInput {
  /** Arcs in both directions. */
  graph: WeightedCsr;
  parts: number;
  /** The most nodes that a part may hold. */
  capacity: number;
  seed: number;
}

/** Parts only grow, so a cursor that goes round finds an emptiest one in constant time on average. */
class PartSizes {
  readonly sizes: Int32Array;
  unused: number;
  private cursor = 0;
  private least = 0;

  constructor(parts: number) {
    this.sizes = new Int32Array(parts);
    this.unused = parts;
  }

  add(part: number): void {
    if (this.sizes[part]++ === 0) this.unused--;
  }

  emptiest(): number {
    while (this.sizes[this.cursor] > this.least) {
      this.cursor = (this.cursor + 1) % this.sizes.length;
      if (this.cursor === 0) this.least++;
    }
    return this.cursor;
  }
}

function bestPart(tally: Tally, loads: PartSizes, capacity: number): number {
  const { sizes } = loads;
  let best = loads.emptiest();
  let bestScore = 0;
  for (let i = 0; i < tally.size; i++) {
    const part = tally.touched[i];
    if (part === sizes.length) continue;
    const score = tally.totals[part] * (capacity - sizes[part]);
    if (score > bestScore || (score === bestScore && sizes[part] < sizes[best])) {
      best = part;
      bestScore = score;
    }
  }
  return best;
}

const NODES_PER_REPORT = 16_384;

export const linearGreedy = defineKernel('ldg', ({ graph, parts, capacity, seed }: PartitionInput, team) => {
  const order = new Random(seed).permutation(nodeCountOf(graph));
  // Nodes that have not arrived yet wait in one part beyond the last.
  const partOf = sharedInt32(order.length).fill(parts);
  const tally = new Tally(parts + 1);
  const loads = new PartSizes(parts);
  for (let placed = 0; placed < order.length; placed++) {
    if (placed % NODES_PER_REPORT === 0) team.progress(placed / order.length);
    const node = order[placed];
    const mustFillUnused = order.length - placed <= loads.unused;
    if (!mustFillUnused) tally.addArcs(graph, node, partOf);
    partOf[node] = bestPart(tally, loads, capacity);
    loads.add(partOf[node]);
    tally.clear();
  }
  return partOf;
});

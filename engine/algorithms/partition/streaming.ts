/**
 * One-pass partitioning. Nodes arrive in a random order, and each joins the part that holds most of its
 * neighbours, marked down for how full it is: by a factor in linear deterministic greedy (Stanton and
 * Kliot, 2012), and by a penalty in Fennel (Tsourakakis, Gkantsidis, Radunovic and Vojnovic, 2014).
 */
import { sum } from '@/engine/algorithms/sums';
import { Tally } from '@/engine/algorithms/tally';
import { Random } from '@/engine/core/random';
import { nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { defineKernel, type Team } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';
import { PartSizes } from './part-sizes';

export interface PartitionInput {
  /** Arcs in both directions. */
  graph: WeightedCsr;
  parts: number;
  /** The most that a part may hold. */
  capacity: number;
  seed: number;
}

/** How much a node wants a part of this size, to which its edges weigh `links`. */
type Appeal = (links: number, size: number) => number;

function bestPart(tally: Tally, loads: PartSizes, capacity: number, appeal: Appeal): number {
  const { sizes } = loads;
  let best = loads.emptiest();
  let bestScore = appeal(0, sizes[best]);
  for (let i = 0; i < tally.size; i++) {
    const part = tally.touched[i];
    if (part === sizes.length || sizes[part] >= capacity) continue;
    const score = appeal(tally.totals[part], sizes[part]);
    if (score > bestScore || (score === bestScore && sizes[part] < sizes[best])) {
      best = part;
      bestScore = score;
    }
  }
  return best;
}

const NODES_PER_REPORT = 16_384;

function stream({ graph, parts, capacity, seed }: PartitionInput, team: Team, appeal: Appeal): Int32Array {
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
    partOf[node] = bestPart(tally, loads, capacity, appeal);
    loads.add(partOf[node]);
    tally.clear();
  }
  return partOf;
}

export const linearGreedy = defineKernel('ldg', (input: PartitionInput, team) =>
  stream(input, team, (links, size) => links * (input.capacity - size)),
);

/** The penalty is the slope of α · size^1.5, with the paper's α = m · √K ÷ n^1.5. */
export const fennel = defineKernel('fennel', (input: PartitionInput, team) => {
  const { graph, parts } = input;
  const nodeCount = nodeCountOf(graph);
  const totalWeight = (graph.weights ? sum(graph.weights) : graph.targets.length) / 2;
  const alpha = (totalWeight / nodeCount) * Math.sqrt(parts / nodeCount);
  return stream(input, team, (links, size) => links - 1.5 * alpha * Math.sqrt(size));
});

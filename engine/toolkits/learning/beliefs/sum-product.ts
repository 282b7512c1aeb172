/**
 * Each node's probability of each label in a Potts model, by loopy belief propagation: exact on a forest.
 * Nodes speak in breadth-first order from the known ones, outwards and then back, so that evidence crosses
 * a long chain in one round. Messages are kept as logarithms, since a hub multiplies very many.
 * Pearl (1988). Probabilistic Reasoning in Intelligent Systems.
 */
import { contract } from '@/engine/algorithms/contract';
import { type Csr, nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import type { Team } from '@/engine/parallel/kernel';

export interface Settings {
  affinity: number;
  damping: number;
  tolerance: number;
  iterations: number;
}

export interface Evidence {
  arcs: WeightedCsr;
  /** Each node's label, or -1. */
  known: Int32Array;
  labelCount: number;
}

export interface Beliefs {
  /** `labelCount` for each node. */
  probabilities: Float64Array;
  iterations: number;
  converged: boolean;
}

/** The logarithm of the greatest odds that one pair of nodes can give. Beyond it, 1 − p loses its digits. */
const STRONGEST = 20;

/** For each arc, the one that runs back. The graph must be simple and symmetric. */
function reverseArcs({ offsets, targets }: Csr): Int32Array {
  const next = offsets.slice();
  const arriving = new Int32Array(targets.length);
  const tails = new Int32Array(targets.length);
  for (let node = 0; node < offsets.length - 1; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      tails[next[targets[arc]]] = node;
      arriving[next[targets[arc]]++] = arc;
    }
  }
  const reverse = new Int32Array(targets.length);
  const arcFrom = new Int32Array(offsets.length - 1);
  for (let node = 0; node < arcFrom.length; node++) {
    for (let i = offsets[node]; i < offsets[node + 1]; i++) arcFrom[tails[i]] = arriving[i];
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) reverse[arc] = arcFrom[targets[arc]];
  }
  return reverse;
}

/** The nodes that evidence can reach, nearest first. */
function outwards({ offsets, targets }: Csr, known: Int32Array): Int32Array {
  const order = new Int32Array(known.length);
  const isSeen = Uint8Array.from(known, (label) => Number(label >= 0));
  let size = 0;
  for (let node = 0; node < known.length; node++) if (isSeen[node]) order[size++] = node;
  for (let i = 0; i < size; i++) {
    for (let arc = offsets[order[i]]; arc < offsets[order[i] + 1]; arc++) {
      if (!isSeen[targets[arc]]) order[size++] = targets[arc];
      isSeen[targets[arc]] = 1;
    }
  }
  return order.subarray(0, size);
}

/** Turns logarithms of odds into probabilities, in place. */
function normalise(values: Float64Array): void {
  let highest = Number.NEGATIVE_INFINITY;
  for (let label = 0; label < values.length; label++) highest = Math.max(highest, values[label]);
  let sum = 0;
  for (let label = 0; label < values.length; label++) {
    values[label] = Math.exp(values[label] - highest);
    sum += values[label];
  }
  for (let label = 0; label < values.length; label++) values[label] /= sum;
}

class Messages {
  private readonly reverse: Int32Array;
  /** For each arc, the odds of its ends agreeing. */
  private readonly odds: Float64Array;
  /** For each arc, what its tail has heard from its head about each label. */
  private readonly heard: Float64Array;
  private readonly belief: Float64Array;
  private readonly cavity: Float64Array;

  constructor(
    private readonly graph: Required<WeightedCsr>,
    private readonly evidence: Evidence,
    private readonly settings: Settings,
  ) {
    const coupling = Math.log(settings.affinity);
    this.reverse = reverseArcs(graph);
    this.odds = graph.weights.map((weight) =>
      Math.exp(Math.max(-STRONGEST, Math.min(STRONGEST, weight * coupling || 0))),
    );
    this.heard = new Float64Array(graph.targets.length * evidence.labelCount);
    this.belief = new Float64Array(evidence.labelCount);
    this.cavity = new Float64Array(evidence.labelCount);
  }

  /** The logarithms of a node's odds, in an array that the next call reuses. */
  gather(node: number): Float64Array {
    const { belief, heard } = this;
    const { offsets } = this.graph;
    const known = this.evidence.known[node];
    belief.fill(known < 0 ? 0 : Number.NEGATIVE_INFINITY);
    if (known >= 0) belief[known] = 0;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      for (let label = 0; label < belief.length; label++) belief[label] += heard[arc * belief.length + label];
    }
    return belief;
  }

  /** Tells each neighbour what the node believes apart from that neighbour, and gives the greatest change. */
  speak(node: number): number {
    const { cavity, heard, odds, reverse } = this;
    const { offsets, targets } = this.graph;
    const { known, labelCount } = this.evidence;
    // What a known node says never changes, so it needs no damping.
    const pace = known[node] < 0 ? 1 - this.settings.damping : 1;
    const belief = this.gather(node);
    let greatest = 0;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (known[targets[arc]] >= 0) continue;
      for (let label = 0; label < labelCount; label++)
        cavity[label] = belief[label] - heard[arc * labelCount + label];
      normalise(cavity);
      for (let label = 0; label < labelCount; label++) {
        const at = reverse[arc] * labelCount + label;
        const change = Math.log(odds[arc] * cavity[label] + (1 - cavity[label])) - heard[at];
        heard[at] += pace * change;
        greatest = Math.max(greatest, Math.abs(change));
      }
    }
    return greatest;
  }
}

export function propagate(
  { evidence, settings }: { evidence: Evidence; settings: Settings },
  team: Team,
): Beliefs {
  const { arcs, known, labelCount } = evidence;
  const nodeCount = nodeCountOf(arcs);
  // With each node a group of its own, this merges parallel edges, which would otherwise be cycles.
  const graph = contract(arcs, { of: known.map((_, node) => node), count: nodeCount });
  const messages = new Messages(graph, evidence, settings);
  const order = outwards(graph, known);
  let iterations = 0;
  let converged = false;
  for (; !converged && iterations < settings.iterations; iterations++) {
    let change = 0;
    for (let i = 0; i < order.length; i++) change = Math.max(change, messages.speak(order[i]));
    for (let i = order.length - 1; i >= 0; i--) change = Math.max(change, messages.speak(order[i]));
    converged = change <= settings.tolerance;
    team.progress(iterations / settings.iterations);
  }
  const probabilities = new Float64Array(nodeCount * labelCount);
  for (let node = 0; node < nodeCount; node++) {
    const belief = messages.gather(node);
    normalise(belief);
    probabilities.set(belief, node * labelCount);
  }
  return { probabilities, iterations, converged };
}

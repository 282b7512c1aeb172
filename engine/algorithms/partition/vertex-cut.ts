/**
 * A part for each edge, so that few nodes have to be copied into several parts: PowerGraph's greedy rule
 * (Gonzalez, Low, Gu, Bickson and Guestrin, 2012), with a limit on each part.
 */
import type { Csr, EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';
import { PartSizes } from './part-sizes';

const NONE = -1;
const EDGES_PER_REPORT = 65_536;

/** The parts that hold a copy of each node. A node has at most one per arc, so its row has room. */
class Copies {
  readonly counts: Int32Array;
  readonly parts: Int32Array;
  total = 0;

  constructor(readonly offsets: Int32Array) {
    this.counts = new Int32Array(offsets.length - 1);
    this.parts = new Int32Array(offsets[offsets.length - 1]);
  }

  add(node: number, part: number): void {
    const end = this.offsets[node] + this.counts[node];
    for (let i = this.offsets[node]; i < end; i++) if (this.parts[i] === part) return;
    this.parts[end] = part;
    this.counts[node]++;
    this.total++;
  }

  /** Adds to the score of each part that holds the node. */
  credit(node: number, scores: Int32Array, amount: number): void {
    for (let i = this.offsets[node], end = i + this.counts[node]; i < end; i++)
      scores[this.parts[i]] += amount;
  }

  /** Of `rival` and the node's parts with room, the one with the highest score, then the emptiest. */
  best(node: number, rival: number, scores: Int32Array, sizes: Int32Array, capacity: number): number {
    let best = rival;
    for (let i = this.offsets[node], end = i + this.counts[node]; i < end; i++) {
      const part = this.parts[i];
      if (sizes[part] >= capacity) continue;
      if (best === NONE || (scores[part] - scores[best] || sizes[best] - sizes[part]) > 0) best = part;
    }
    return best;
  }
}

interface VertexCutInput {
  edges: EdgeList;
  /** In both directions. */
  arcs: Csr;
  parts: number;
  /** The most edges that a part may hold. */
  capacity: number;
}

export const vertexCut = defineKernel(
  'vertex cut',
  ({ edges, arcs, parts, capacity }: VertexCutInput, team) => {
    const { sources, targets } = edges;
    const { offsets } = arcs;
    const partOf = sharedInt32(sources.length);
    const copies = new Copies(offsets);
    const loads = new PartSizes(parts);
    const scores = new Int32Array(parts);

    // A part with both ends is best. Failing that, copy the busier end, which is likely to be copied anyway.
    function choose(quiet: number, busy: number): number {
      copies.credit(quiet, scores, 2);
      copies.credit(busy, scores, 1);
      const nearQuiet = copies.best(quiet, NONE, scores, loads.sizes, capacity);
      const best = copies.best(busy, nearQuiet, scores, loads.sizes, capacity);
      copies.credit(quiet, scores, -2);
      copies.credit(busy, scores, -1);
      return best;
    }

    for (let edge = 0; edge < sources.length; edge++) {
      if (edge % EDGES_PER_REPORT === 0) team.progress(edge / sources.length);
      const source = sources[edge];
      const target = targets[edge];
      const isSourceBusier = offsets[source + 1] - offsets[source] > offsets[target + 1] - offsets[target];
      const mustFillUnused = sources.length - edge <= loads.unused;
      let part = NONE;
      if (!mustFillUnused) part = isSourceBusier ? choose(target, source) : choose(source, target);
      if (part === NONE) part = loads.emptiest();
      partOf[edge] = part;
      loads.add(part);
      copies.add(source, part);
      copies.add(target, part);
    }
    const nodesWithEdges = copies.counts.reduce((count, held) => count + Math.sign(held), 0);
    return { partOf, replicationFactor: nodesWithEdges === 0 ? 0 : copies.total / nodesWithEdges };
  },
);

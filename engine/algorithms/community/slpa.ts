/**
 * Overlapping communities by speaker-listener label propagation (Xie, Szymanski and Liu, 2011). Nodes
 * listen in a random order: each neighbour speaks a label drawn from its memory, and the listener
 * remembers the commonest. A node belongs to the labels that fill enough of its memory.
 */
import { Random } from '@/engine/core/random';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { Ballot, NO_LABEL } from './ballot';
import { type Cover, tidyCover } from './cover';

interface SlpaInput {
  /** Every edge as an arc at both ends. */
  graph: Csr;
  iterations: number;
  threshold: number;
  seed: number;
}

class Memories {
  /** A row of `capacity` labels per node, of which the first `sizes[node]` are filled. */
  private readonly labels: Int32Array;
  private readonly sizes: Int32Array;
  private readonly ballot: Ballot;

  constructor(
    nodeCount: number,
    private readonly capacity: number,
    private readonly random: Random,
  ) {
    this.labels = new Int32Array(nodeCount * capacity);
    this.sizes = new Int32Array(nodeCount).fill(1);
    this.ballot = new Ballot(nodeCount);
    for (let node = 0; node < nodeCount; node++) this.labels[node * capacity] = node;
  }

  listen({ offsets, targets }: Csr, node: number): void {
    const { labels, sizes, ballot, capacity, random } = this;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const speaker = targets[arc];
      if (speaker !== node) ballot.add(labels[speaker * capacity + random.below(sizes[speaker])]);
    }
    const heard = ballot.close(random.bits() | 1);
    labels[node * capacity + sizes[node]++] = heard === NO_LABEL ? node : heard;
  }

  /** Each node's labels with a share of `threshold` or more, or else its commonest. It spends the memories. */
  memberships(threshold: number): Csr {
    const { labels, capacity } = this;
    const offsets = new Int32Array(this.sizes.length + 1);
    const counts = new Int32Array(this.sizes.length);
    let kept = 0;
    for (let node = 0; node < counts.length; node++) {
      const start = node * capacity;
      let commonest = labels[start];
      for (let i = start; i < start + capacity; i++) {
        if (++counts[labels[i]] >= counts[commonest]) commonest = labels[i];
      }
      for (let i = start; i < start + capacity; i++) {
        const label = labels[i];
        const count = counts[label];
        counts[label] = 0;
        if (count > 0 && (label === commonest || count / capacity >= threshold)) labels[kept++] = label;
      }
      offsets[node + 1] = kept;
    }
    return { offsets, targets: labels.subarray(0, kept) };
  }
}

/** Nodes are shuffled a block at a time, so that the memories in use stay in the cache. */
const BLOCK = 2048;

export const slpa = defineKernel('slpa', ({ graph, iterations, threshold, seed }: SlpaInput, team): Cover => {
  const nodeCount = nodeCountOf(graph);
  const random = new Random(seed);
  const memories = new Memories(nodeCount, iterations + 1, random);
  for (let round = 0; round < iterations; round++) {
    for (const block of random.permutation(Math.ceil(nodeCount / BLOCK))) {
      team.progress(round / iterations);
      const first = block * BLOCK;
      const order = random.permutation(Math.min(BLOCK, nodeCount - first));
      for (let turn = 0; turn < order.length; turn++) memories.listen(graph, first + order[turn]);
    }
  }
  return tidyCover(memories.memberships(threshold));
});

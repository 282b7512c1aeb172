/**
 * Each node's label under SparklingGraph's label-propagation coarsening (LPCoarse). A label is a node:
 * either the node itself or one with an edge to it, which need not hold that label too.
 *
 * In a round, free nodes (those that hold their own label) take the commonest id among themselves and
 * their free predecessors; then a node that hears its label from no predecessor is set free again. A
 * path settles two nodes a round, so only the nodes near a change are looked at again.
 */
import { placesIn } from '@/engine/algorithms/groups';
import { Worklist } from '@/engine/algorithms/worklist';
import { buildArcs } from '@/engine/graph/arc-sort';
import type { Csr, EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';

const NO_OFFER = -1;
const ROUNDS_PER_REPORT = 256;

class Labelling {
  readonly labels: Int32Array;
  /** The two labels assigned before the current one, by which a node notices that it oscillates. */
  private readonly previous: Int32Array;
  private readonly earlier: Int32Array;
  /** The offer that each node took in this round, and the label that it held after that. */
  private readonly taken: Int32Array;
  private readonly announced: Int32Array;
  private readonly votes: Int32Array;

  constructor(
    private readonly incoming: Csr,
    private readonly outgoing: Csr,
    private readonly ranks: Int32Array,
  ) {
    this.labels = sharedInt32(ranks.length);
    for (let node = 0; node < ranks.length; node++) this.labels[node] = node;
    this.previous = new Int32Array(this.labels);
    this.earlier = new Int32Array(this.labels);
    this.announced = new Int32Array(this.labels);
    this.taken = new Int32Array(ranks.length);
    this.votes = new Int32Array(ranks.length);
  }

  /** The first half of a round. Nodes that will hear something new join `due`. */
  choose(node: number, due: Worklist): void {
    const offer = this.labels[node] === node ? this.commonestOffer(node) : NO_OFFER;
    const label = offer === NO_OFFER ? this.labels[node] : offer;
    this.taken[node] = offer;
    if (label === this.announced[node]) return;
    this.announced[node] = label;
    due.addNeighbors(this.outgoing, node);
  }

  /** The second half. Says whether the node asks for another round, and adds those affected to `next`. */
  confirm(node: number, next: Worklist): boolean {
    const { labels, previous, earlier } = this;
    const oldLabel = labels[node];
    const oldPrevious = previous[node];
    const oldEarlier = earlier[node];
    if (this.taken[node] !== NO_OFFER) this.assign(node, this.taken[node]);
    let isFlagged = labels[node] !== oldLabel;
    if (this.isUnsupported(node)) {
      isFlagged = labels[node] !== node && labels[node] !== earlier[node];
      this.assign(node, node);
    }
    const isRelabelled = labels[node] !== oldLabel;
    if (isRelabelled) next.addNeighbors(this.outgoing, node);
    if (isRelabelled || previous[node] !== oldPrevious || earlier[node] !== oldEarlier) next.add(node);
    return isFlagged;
  }

  private assign(node: number, label: number): void {
    this.earlier[node] = this.previous[node];
    this.previous[node] = this.labels[node];
    this.labels[node] = label;
  }

  private commonestOffer(node: number): number {
    const { labels, votes, ranks } = this;
    const { offsets, targets } = this.incoming;
    let best = node;
    let most = 1;
    let hasOffer = false;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const other = targets[arc];
      if (other === node || labels[other] !== other) continue;
      hasOffer = true;
      const count = ++votes[other];
      if (count > most || (count === most && ranks[other] < ranks[best])) {
        best = other;
        most = count;
      }
    }
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) votes[targets[arc]] = 0;
    return hasOffer ? best : NO_OFFER;
  }

  /** Whether the node hears labels, but never its own. */
  private isUnsupported(node: number): boolean {
    const { offsets, targets } = this.incoming;
    let hearsAny = false;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (targets[arc] === node) continue;
      if (this.announced[targets[arc]] === this.announced[node]) return false;
      hearsAny = true;
    }
    return hearsAny;
  }
}

interface CoarseningInput {
  edges: EdgeList;
  /** Every node, from the smallest id to the largest. */
  idOrder: Int32Array;
}

export const propagationCoarsening = defineKernel(
  'propagation coarsening',
  ({ edges, idOrder }: CoarseningInput, team): Int32Array => {
    const incoming = buildArcs(edges, edges.directed ? 'in' : 'both');
    const outgoing = edges.directed ? buildArcs(edges, 'out') : incoming;
    const labelling = new Labelling(incoming, outgoing, placesIn(idOrder));
    let [due, next] = [new Worklist(edges.nodeCount), new Worklist(edges.nodeCount)];
    due.addAll();
    // The flag only catches short oscillations, so the rounds are bounded as well.
    const mostRounds = 2 * edges.nodeCount + 2;
    for (let round = 0, isFlagged = true; isFlagged && round < mostRounds; round++) {
      if (round % ROUNDS_PER_REPORT === 0) team.progress(round / mostRounds);
      isFlagged = false;
      for (let i = 0; i < due.size; i++) labelling.choose(due.nodes[i], due);
      for (let i = 0; i < due.size; i++) isFlagged = labelling.confirm(due.nodes[i], next) || isFlagged;
      due.clear();
      [due, next] = [next, due];
    }
    return labelling.labels;
  },
);

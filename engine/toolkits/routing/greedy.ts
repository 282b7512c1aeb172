/**
 * Greedy set cover: again and again, the machine that holds the most uncovered nodes (Johnson, 1974).
 * Machines wait in buckets by that number, and one whose number has fallen moves down when it is met,
 * so a cover takes time in proportion to the copies of its nodes.
 */
import type { Cover } from './cover';
import type { Placement } from './placement';

const NONE = -1;

export class Greedy {
  /** For each machine, how many uncovered nodes it holds. All zero between covers. */
  private readonly gains: Int32Array;
  private readonly involved: Int32Array;
  // Linked lists: the machines in each bucket, and the query's nodes on each machine.
  private readonly firstInBucket: Int32Array;
  private readonly nextInBucket: Int32Array;
  private readonly firstCopy: Int32Array;
  private readonly nextCopy: Int32Array;
  /** The node that each entry of `nextCopy` is a copy of. */
  private readonly nodeOfCopy: Int32Array;

  constructor(
    private readonly placement: Placement,
    readonly longestQuery: number,
  ) {
    const { machines, replicas } = placement;
    this.gains = new Int32Array(machines);
    this.involved = new Int32Array(machines);
    this.firstInBucket = new Int32Array(longestQuery + 1);
    this.nextInBucket = new Int32Array(machines);
    this.firstCopy = new Int32Array(machines);
    this.nextCopy = new Int32Array(longestQuery * replicas);
    this.nodeOfCopy = new Int32Array(longestQuery * replicas);
  }

  /**
   * Covers nodes of which `cover` holds none yet. With `merits` it is BetterGreedy: a tie goes to the
   * machine of highest merit, which costs a look through the bucket for each machine taken.
   */
  cover(nodes: Int32Array, from: number, to: number, cover: Cover, merits?: Int32Array): void {
    const { gains, firstInBucket, nextInBucket } = this;
    let level = this.fillBuckets(this.listCopies(nodes, from, to), to - from);
    for (let left = to - from; left > 0; ) {
      const machine = firstInBucket[level];
      if (machine === NONE) {
        level--;
      } else if (gains[machine] < level) {
        firstInBucket[level] = nextInBucket[machine];
        this.putInBucket(machine);
      } else {
        this.take(merits ? this.bestTiedWith(machine, merits) : machine, cover);
        left -= level;
      }
    }
  }

  /** Gives how many machines hold any of the nodes. */
  private listCopies(nodes: Int32Array, from: number, to: number): number {
    const { gains, involved, firstCopy, nextCopy, nodeOfCopy } = this;
    const { holders, replicas } = this.placement;
    let count = 0;
    for (let i = from, entry = 0; i < to; i++) {
      for (let copy = 0; copy < replicas; copy++, entry++) {
        const machine = holders[nodes[i] * replicas + copy];
        if (gains[machine]++ === 0) {
          involved[count++] = machine;
          firstCopy[machine] = NONE;
        }
        nodeOfCopy[entry] = nodes[i];
        nextCopy[entry] = firstCopy[machine];
        firstCopy[machine] = entry;
      }
    }
    return count;
  }

  /** Gives the highest bucket in use. */
  private fillBuckets(involvedCount: number, nodeCount: number): number {
    for (let level = 0; level <= nodeCount; level++) this.firstInBucket[level] = NONE;
    let highest = 0;
    for (let i = 0; i < involvedCount; i++) {
      this.putInBucket(this.involved[i]);
      highest = Math.max(highest, this.gains[this.involved[i]]);
    }
    return highest;
  }

  private putInBucket(machine: number): void {
    this.nextInBucket[machine] = this.firstInBucket[this.gains[machine]];
    this.firstInBucket[this.gains[machine]] = machine;
  }

  private bestTiedWith(first: number, merits: Int32Array): number {
    let best = first;
    for (let other = this.nextInBucket[first]; other !== NONE; other = this.nextInBucket[other]) {
      if (this.gains[other] === this.gains[first] && merits[other] > merits[best]) best = other;
    }
    return best;
  }

  private take(machine: number, cover: Cover): void {
    const { holders, replicas } = this.placement;
    for (let entry = this.firstCopy[machine]; entry !== NONE; entry = this.nextCopy[entry]) {
      const node = this.nodeOfCopy[entry];
      if (cover.holds(node)) continue;
      for (let copy = 0; copy < replicas; copy++) this.gains[holders[node * replicas + copy]]--;
    }
    cover.add(machine);
  }
}

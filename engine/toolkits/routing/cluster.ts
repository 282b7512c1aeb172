export interface Membership {
  cluster: number;
  /** How many of the cluster's queries have the node. */
  count: number;
  isIndexed: boolean;
}

/** k · log₂ k for 0 … most, from which any entropy of counts follows without another logarithm. */
export const logTerms = (most: number): Float64Array =>
  Float64Array.from({ length: most + 1 }, (_, k) => k && k * Math.log2(k));

/** Similar queries, and how often they ask for each node. */
export class Cluster {
  readonly queries: number[] = [];
  readonly members = new Map<number, Membership>();
  /** How many members have each count. There are far fewer counts than members. */
  private readonly histogram = new Map<number, number>();
  /** The entropy that a query without nodes would add. */
  private emptyGrowth?: number;

  constructor(private readonly terms: Float64Array) {}

  raise(membership: Membership): void {
    if (membership.count > 0) this.tally(membership.count, -1);
    this.tally(++membership.count, 1);
    this.emptyGrowth = undefined;
  }

  /** (n + 1) · H′ − n · H, for a query joining this cluster of n. */
  entropyGrowth(nodes: Int32Array): number {
    const n = this.queries.length;
    if (this.emptyGrowth === undefined) {
      this.emptyGrowth = 0;
      for (const [count, members] of this.histogram) {
        this.emptyGrowth += members * (this.bits(count, n + 1) - this.bits(count, n));
      }
    }
    let growth = this.emptyGrowth;
    for (const node of nodes) {
      const count = this.members.get(node)?.count ?? 0;
      growth += this.bits(count + 1, n + 1) - this.bits(count, n + 1);
    }
    return growth;
  }

  /** n · h(count / n), where h is the binary entropy. */
  private bits(count: number, n: number): number {
    return this.terms[n] - this.terms[count] - this.terms[n - count];
  }

  private tally(count: number, change: number): void {
    const members = (this.histogram.get(count) ?? 0) + change;
    if (members > 0) this.histogram.set(count, members);
    else this.histogram.delete(count);
  }
}

/**
 * Entropy clustering of queries, one at a time (Narayan et al., 2016). Each node lists the clusters that
 * contain it, so choosing a cluster looks only at those that share a node with the query.
 */
import { Cluster, logTerms, type Membership } from './cluster';

export const NO_CLUSTER = -1;

/** A node is common in a cluster when at least this share of its queries have it. */
const COMMON = 0.5;
/** Entropies this close are equal, so that no host's rounding decides between clusters. */
const TIE = 1e-9;
/** Looking a node up in one cluster costs about as much as passing this many entries of its list. */
const LOOKUP_COST = 8;

export interface Thresholds {
  /** The share of a query's nodes that must be indexed, and of a cluster's queries that indexes a node. */
  theta1: number;
  /** The share of a query's nodes that must be common in a cluster for it to join. */
  theta2: number;
}

export class Clustering {
  readonly clusters: Cluster[] = [];
  /** For each node, the first cluster that was indexed under it. */
  readonly firstIndexed: Int32Array;
  private readonly memberships: (Membership[] | undefined)[];
  private readonly sizes: Int32Array;
  private readonly terms: Float64Array;
  // For each cluster, and cleared after each choice.
  private readonly commonCounts: Int32Array;
  private readonly isCandidate: Uint8Array;

  constructor(
    nodeCount: number,
    mostQueries: number,
    private readonly thresholds: Thresholds,
  ) {
    this.firstIndexed = new Int32Array(nodeCount).fill(NO_CLUSTER);
    this.memberships = new Array(nodeCount);
    this.commonCounts = new Int32Array(mostQueries);
    this.isCandidate = new Uint8Array(mostQueries);
    this.sizes = new Int32Array(mostQueries);
    this.terms = logTerms(mostQueries + 1);
  }

  /** The eligible cluster whose entropy the query would raise least, and the oldest of equals. */
  choose(nodes: Int32Array): number {
    let indexed = 0;
    for (const node of nodes) if (this.firstIndexed[node] !== NO_CLUSTER) indexed++;
    if (indexed / nodes.length < this.thresholds.theta1) return NO_CLUSTER;
    const eligible = this.eligibleFor(nodes);
    if (eligible.length <= 1) return eligible[0] ?? NO_CLUSTER;
    eligible.sort((a, b) => a - b);
    const growths = eligible.map((cluster) => this.clusters[cluster].entropyGrowth(nodes));
    const least = growths.reduce((a, b) => Math.min(a, b));
    return eligible[growths.findIndex((growth) => growth <= least + TIE)];
  }

  add(query: number, nodes: Int32Array): void {
    let cluster = this.choose(nodes);
    const isNew = cluster === NO_CLUSTER;
    if (isNew) cluster = this.clusters.push(new Cluster(this.terms)) - 1;
    this.sizes[cluster] = this.clusters[cluster].queries.push(query);
    for (const node of nodes) {
      const membership = this.membership(cluster, node);
      this.clusters[cluster].raise(membership);
      if (!isNew && membership.count / this.sizes[cluster] <= this.thresholds.theta1) continue;
      membership.isIndexed = true;
      if (this.firstIndexed[node] === NO_CLUSTER) this.firstIndexed[node] = cluster;
    }
  }

  /**
   * A node in most clusters would make every choice visit them all. So long as such hubs are too few to
   * make a cluster eligible by themselves, they are looked up only in the clusters that other nodes lead to.
   */
  private hubsOf(nodes: Int32Array): number[] {
    const reachOf = (node: number) => this.memberships[node]?.length ?? 0;
    if (nodes.every((node) => reachOf(node) <= LOOKUP_COST * nodes.length)) return [];
    const widest = [...nodes].sort((a, b) => reachOf(b) - reachOf(a));
    let rest = widest.reduce((total, node) => total + reachOf(node), 0);
    let hubCount = 0;
    for (let count = 1; count / nodes.length < this.thresholds.theta2; count++) {
      rest -= reachOf(widest[count - 1]);
      if (reachOf(widest[count - 1]) > LOOKUP_COST * rest) hubCount = count;
    }
    return widest.slice(0, hubCount);
  }

  private meet({ cluster, count, isIndexed }: Membership, met: number[]): void {
    const isCommon = count + 1 >= COMMON * (this.sizes[cluster] + 1);
    if (!isCommon && !isIndexed) return;
    if (this.commonCounts[cluster] === 0 && !this.isCandidate[cluster]) met.push(cluster);
    if (isCommon) this.commonCounts[cluster]++;
    if (isIndexed) this.isCandidate[cluster] = 1;
  }

  private eligibleFor(nodes: Int32Array): number[] {
    const { commonCounts, isCandidate } = this;
    const hubs = this.hubsOf(nodes);
    const met: number[] = [];
    for (const node of nodes) {
      if (hubs.includes(node)) continue;
      for (const membership of this.memberships[node] ?? []) this.meet(membership, met);
    }
    for (const hub of hubs) {
      for (const cluster of met) {
        const membership = this.clusters[cluster].members.get(hub);
        if (membership) this.meet(membership, met);
      }
    }
    const eligible: number[] = [];
    for (const cluster of met) {
      const share = commonCounts[cluster] / nodes.length;
      if (isCandidate[cluster] && share >= this.thresholds.theta2) eligible.push(cluster);
      commonCounts[cluster] = 0;
      isCandidate[cluster] = 0;
    }
    return eligible;
  }

  private membership(cluster: number, node: number): Membership {
    const { members } = this.clusters[cluster];
    let membership = members.get(node);
    if (!membership) {
      membership = { cluster, count: 0, isIndexed: false };
      members.set(node, membership);
      this.memberships[node] ??= [];
      this.memberships[node].push(membership);
    }
    return membership;
  }
}

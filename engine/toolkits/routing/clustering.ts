/**
 * Entropy clustering of queries, one at a time (Narayan et al., 2016). Each node lists the clusters that
 * contain it, so choosing a cluster looks only at those that share a node with the query.
 */

export const NO_CLUSTER = -1;

/** A node is common in a cluster when at least this share of its queries have it. */
const COMMON = 0.5;
/** Entropies this close are equal, so that no host's rounding decides between clusters. */
const TIE = 1e-9;

export interface Thresholds {
  /** The share of a query's nodes that must be indexed, and of a cluster's queries that indexes a node. */
  theta1: number;
  /** The share of a query's nodes that must be common in a cluster for it to join. */
  theta2: number;
}

interface Membership {
  cluster: number;
  /** How many of the cluster's queries have the node. */
  count: number;
  isIndexed: boolean;
}

interface Cluster {
  queries: number[];
  members: Map<number, Membership>;
}

function binaryEntropy(p: number): number {
  if (p === 0 || p === 1) return 0;
  return -p * Math.log2(p) - (1 - p) * Math.log2(1 - p);
}

/** (n + 1) · H′ − n · H, for the query joining a cluster of n. */
function entropyGrowth({ queries, members }: Cluster, nodes: Int32Array): number {
  const n = queries.length;
  const after = (count: number) => (n + 1) * binaryEntropy(count / (n + 1));
  let growth = 0;
  for (const { count } of members.values()) growth += after(count) - n * binaryEntropy(count / n);
  for (const node of nodes) {
    const count = members.get(node)?.count ?? 0;
    growth += after(count + 1) - after(count);
  }
  return growth;
}

export class Clustering {
  readonly clusters: Cluster[] = [];
  /** For each node, the first cluster that was indexed under it. */
  readonly firstIndexed: Int32Array;
  private readonly memberships: (Membership[] | undefined)[];
  // For each cluster, and cleared after each choice.
  private readonly commonCounts: Int32Array;
  private readonly isCandidate: Uint8Array;
  private readonly sizes: Int32Array;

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
  }

  /** The eligible cluster whose entropy the query would raise least, and the oldest of equals. */
  choose(nodes: Int32Array): number {
    let indexed = 0;
    for (const node of nodes) if (this.firstIndexed[node] !== NO_CLUSTER) indexed++;
    if (indexed / nodes.length < this.thresholds.theta1) return NO_CLUSTER;
    const eligible = this.eligibleFor(nodes);
    if (eligible.length <= 1) return eligible[0] ?? NO_CLUSTER;
    eligible.sort((a, b) => a - b);
    const growths = eligible.map((cluster) => entropyGrowth(this.clusters[cluster], nodes));
    const least = growths.reduce((a, b) => Math.min(a, b));
    return eligible[growths.findIndex((growth) => growth <= least + TIE)];
  }

  add(query: number, nodes: Int32Array): void {
    let cluster = this.choose(nodes);
    const isNew = cluster === NO_CLUSTER;
    if (isNew) cluster = this.clusters.push({ queries: [], members: new Map() }) - 1;
    this.sizes[cluster] = this.clusters[cluster].queries.push(query);
    for (const node of nodes) {
      const membership = this.membership(cluster, node);
      membership.count++;
      if (!isNew && membership.count / this.sizes[cluster] <= this.thresholds.theta1) continue;
      membership.isIndexed = true;
      if (this.firstIndexed[node] === NO_CLUSTER) this.firstIndexed[node] = cluster;
    }
  }

  private eligibleFor(nodes: Int32Array): number[] {
    const { commonCounts, isCandidate, sizes } = this;
    const met: number[] = [];
    for (const node of nodes) {
      for (const { cluster, count, isIndexed } of this.memberships[node] ?? []) {
        const isCommon = count + 1 >= COMMON * (sizes[cluster] + 1);
        if (!isCommon && !isIndexed) continue;
        if (commonCounts[cluster] === 0 && !isCandidate[cluster]) met.push(cluster);
        if (isCommon) commonCounts[cluster]++;
        if (isIndexed) isCandidate[cluster] = 1;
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

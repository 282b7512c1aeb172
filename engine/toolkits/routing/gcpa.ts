/**
 * GCPA (Narayan et al., 2016) covers a cluster of queries once. Nodes that the same queries ask for form
 * a part. Parts are covered from the most shared down, and a node that a more shared part's machines
 * hold for all of its queries needs nothing more.
 */
import { Cover } from './cover';
import type { Greedy } from './greedy';
import type { Placement } from './placement';
import { lastAtMost } from './sorted';
import { type Queries, queryAt } from './workload';

interface Part {
  /** The queries that ask for its nodes, ascending. */
  signature: number[];
  nodes: number[];
  machines: number[];
}

export interface Setting {
  placement: Placement;
  queries: Queries;
  greedy: Greedy;
}

/** The deepest first. */
function partsOf(queries: Queries, cluster: readonly number[]): Part[] {
  const signatures = new Map<number, number[]>();
  for (const query of cluster) {
    for (const node of queryAt(queries, query)) {
      const signature = signatures.get(node);
      if (signature) signature.push(query);
      else signatures.set(node, [query]);
    }
  }
  const parts = new Map<string, Part>();
  for (const [node, signature] of signatures) {
    const key = signature.join();
    const part = parts.get(key);
    if (part) part.nodes.push(node);
    else parts.set(key, { signature, nodes: [node], machines: [] });
  }
  return [...parts.values()].sort((a, b) => b.signature.length - a.signature.length);
}

const isSubset = (some: number[], all: number[]): boolean =>
  some.every((query) => all[lastAtMost(all, query, 0, all.length)] === query);

export class Gcpa {
  /** For each query of the clusters covered so far, its parts that needed machines. */
  readonly partsByQuery: Part[][] = [];
  /** Cluster c recorded nodes[offsets[c] … offsets[c + 1] − 1], ascending. */
  private readonly offsets = [0];
  private readonly nodes: number[] = [];
  /** For each of `nodes`, where its part's cover starts in `covers`. */
  private readonly coverStarts: number[] = [];
  /** Each cover's size and then its machines, in one list, since a live query mostly waits for memory. */
  private readonly covers: number[] = [];
  private readonly scratch: Cover;
  private readonly merits?: Int32Array;

  constructor(
    private readonly setting: Setting,
    breaksTies: boolean,
  ) {
    this.scratch = new Cover(setting.placement);
    if (breaksTies) this.merits = new Int32Array(setting.placement.machines);
  }

  /** Clusters are numbered in the order in which they come. */
  coverCluster(cluster: readonly number[]): void {
    for (const query of cluster) this.partsByQuery[query] = [];
    const recorded: { node: number; start: number }[] = [];
    for (const part of partsOf(this.setting.queries, cluster)) {
      const remainder = this.remainderOf(part);
      if (remainder.length === 0) continue;
      if (this.merits) this.countSecondary(part, this.merits);
      this.scratch.clear();
      this.setting.greedy.cover(Int32Array.from(remainder), 0, remainder.length, this.scratch, this.merits);
      part.machines = this.scratch.list();
      for (const query of part.signature) this.partsByQuery[query].push(part);
      for (const node of remainder) recorded.push({ node, start: this.covers.length });
      this.covers.push(part.machines.length, ...part.machines);
    }
    for (const { node, start } of recorded.sort((a, b) => a.node - b.node)) {
      this.nodes.push(node);
      this.coverStarts.push(start);
    }
    this.offsets.push(this.nodes.length);
  }

  /** Adds the cover of the part that a cluster recorded for a node, and says whether there was one. */
  reuse(cluster: number, node: number, cover: Cover): boolean {
    const place = lastAtMost(this.nodes, node, this.offsets[cluster], this.offsets[cluster + 1]);
    if (this.nodes[place] !== node) return false;
    const start = this.coverStarts[place];
    for (let i = 1; i <= this.covers[start]; i++) cover.add(this.covers[start + i]);
    return true;
  }

  private remainderOf({ signature, nodes }: Part): number[] {
    this.scratch.clear();
    // A part that serves all of these queries serves the first.
    for (const earlier of this.partsByQuery[signature[0]]) {
      if (isSubset(signature, earlier.signature)) this.scratch.addAll(earlier.machines);
    }
    return nodes.filter((node) => !this.scratch.holds(node));
  }

  /** How many nodes each machine holds of the other parts that share a query with this one. */
  private countSecondary({ signature, nodes }: Part, merits: Int32Array): void {
    const { holders, replicas } = this.setting.placement;
    const counted = new Set(nodes);
    merits.fill(0);
    for (const query of signature) {
      for (const node of queryAt(this.setting.queries, query)) {
        if (counted.has(node)) continue;
        counted.add(node);
        for (let copy = 0; copy < replicas; copy++) merits[holders[node * replicas + copy]]++;
      }
    }
  }
}

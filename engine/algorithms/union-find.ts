/** Disjoint sets with path halving (Tarjan and van Leeuwen, 1984). A set's root is its smallest member. */
export class UnionFind {
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = new Int32Array(count);
    for (let item = 0; item < count; item++) this.parents[item] = item;
  }

  find(item: number): number {
    const { parents } = this;
    let root = item;
    while (parents[root] !== root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  /** Says whether the two were apart. */
  union(one: number, other: number): boolean {
    const first = this.find(one);
    const second = this.find(other);
    if (first === second) return false;
    this.parents[Math.max(first, second)] = Math.min(first, second);
    return true;
  }

  /** Unites each pair. Most pairs of a large set soon share a parent, which takes no search to see. */
  unionAll(ones: Int32Array, others: Int32Array): void {
    const { parents } = this;
    for (let pair = 0; pair < ones.length; pair++) {
      if (parents[ones[pair]] !== parents[others[pair]]) this.union(ones[pair], others[pair]);
    }
  }

  /** Each item's root. */
  roots(): Int32Array {
    const { parents } = this;
    // A parent is never larger than its child, so it has been resolved by the time it is needed.
    for (let item = 0; item < parents.length; item++) parents[item] = parents[parents[item]];
    return parents;
  }
}

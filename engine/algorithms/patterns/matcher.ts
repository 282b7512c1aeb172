/**
 * Backtracking search for a pattern. Placing a node at once narrows the candidates of each later variable
 * linked to it, so an intersection is shared by all the branches below, and the last variable's
 * candidates are counted without being visited (Mawhirter and Wu's AutoMine, 2019).
 */
import type { Csr } from '@/engine/graph/csr';
import { seek } from '@/engine/graph/sorted';
import type { SearchSpace } from './search-space';
import { intersect, type Span, spanOf } from './span';

/** What placing a node does to the candidates of one later position. */
interface Narrowing {
  rows: Csr;
  /** The candidates so far, unless this is the first link to that position. */
  before: Span | undefined;
  result: Span;
  /** The positions placed by then whose nodes the candidates must come after. */
  after: number[];
}

const PLACINGS_PER_REPORT = 16_384;

export class Matcher {
  /** The node at each position. */
  private readonly nodes: Int32Array;
  private readonly narrowings: Narrowing[][];
  private readonly candidates: Span[];
  private readonly row = spanOf(new Int32Array(0));
  private placings = 0;

  constructor(
    private readonly space: SearchSpace,
    private readonly report: () => void,
  ) {
    const narrowed: (Span | undefined)[] = [];
    this.nodes = new Int32Array(space.eligible.length);
    this.narrowings = space.rows.map((links, position) =>
      links.flatMap((rows, later) => {
        if (!rows) return [];
        const before = narrowed[later];
        const result = spanOf(before ? new Int32Array(space.longestRow) : rows.targets);
        narrowed[later] = result;
        return { rows, before, result, after: space.plan.after[later].filter((other) => other <= position) };
      }),
    );
    this.candidates = space.eligible.map((nodes, position) => narrowed[position] ?? spanOf(nodes));
  }

  /** How many matches have this node in the first position. */
  count(root: number): number {
    if (!this.place(0, root)) return 0;
    return this.nodes.length === 1 ? 1 : this.countFrom(1);
  }

  /** Shows `take` each match with this node in the first position, for as long as it returns true. */
  list(root: number, take: (nodes: Int32Array) => boolean): boolean {
    return !this.place(0, root) || this.listFrom(1, take);
  }

  // These two recurse once for each variable of the pattern, whatever the graph.
  private countFrom(position: number): number {
    const { items, start, end } = this.candidates[position];
    const first = seek(items, start, end, this.floor(this.space.plan.after[position]));
    if (position === this.nodes.length - 1) return end - first - this.countPlaced(items, first, end);
    let count = 0;
    for (let i = first; i < end; i++)
      if (this.place(position, items[i])) count += this.countFrom(position + 1);
    return count;
  }

  private listFrom(position: number, take: (nodes: Int32Array) => boolean): boolean {
    if (position === this.nodes.length) return take(this.nodes);
    const { items, start, end } = this.candidates[position];
    for (let i = seek(items, start, end, this.floor(this.space.plan.after[position])); i < end; i++) {
      if (this.place(position, items[i]) && !this.listFrom(position + 1, take)) return false;
    }
    return true;
  }

  /** How many of the last position's candidates are taken. A node is never in its own row. */
  private countPlaced(items: Int32Array, start: number, end: number): number {
    const last = this.nodes.length - 1;
    const links = this.space.plan.links[last];
    let count = 0;
    for (let position = 0; position < last; position++) {
      if (links[position] !== 0) continue;
      const at = seek(items, start, end, this.nodes[position]);
      if (at < end && items[at] === this.nodes[position]) count++;
    }
    return count;
  }

  /** The lowest node that comes after those at the given positions. */
  private floor(after: number[]): number {
    let least = 0;
    for (let i = 0; i < after.length; i++) least = Math.max(least, this.nodes[after[i]] + 1);
    return least;
  }

  /** Says whether the node is unused, and leaves every later position some candidates. */
  private place(position: number, node: number): boolean {
    if (++this.placings === PLACINGS_PER_REPORT) {
      this.placings = 0;
      this.report();
    }
    for (let earlier = 0; earlier < position; earlier++) if (this.nodes[earlier] === node) return false;
    this.nodes[position] = node;
    const narrowings = this.narrowings[position];
    for (let i = 0; i < narrowings.length; i++) if (!this.narrow(narrowings[i], node)) return false;
    return true;
  }

  private narrow({ rows: { offsets, targets }, before, result, after }: Narrowing, node: number): boolean {
    const least = this.floor(after);
    const row = before ? this.row : result;
    row.items = targets;
    row.end = offsets[node + 1];
    row.start = seek(targets, offsets[node], row.end, least);
    if (before) {
      const { start } = before;
      before.start = seek(before.items, start, before.end, least);
      result.end = intersect(before, row, result.items);
      before.start = start;
    }
    return result.start < result.end;
  }
}

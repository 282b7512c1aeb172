// Decodes successor lists: each is parts of an earlier list, runs of consecutive nodes, and gaps between
// the rest. Boldi and Vigna, "The WebGraph Framework I: Compression Techniques", WWW 2004.
import type { Bits } from './bits';
import type { Header } from './header';

/** The degree of a list that copies from one that was never decoded. */
export const UNKNOWN = -1;
const LONGEST_LIST = 2 ** 26;

const signed = (natural: number) => (natural % 2 === 0 ? natural / 2 : -(natural + 1) / 2);

/** Throws a RangeError for a list that no encoder could have written. */
function ensure(condition: boolean): void {
  if (!condition) throw new RangeError();
}

/** Merges the sorted list[0 … split − 1] with the sorted rest, in place. */
function merge(list: Int32Array, split: number, length: number, spare: Int32Array): void {
  if (split === 0 || split === length || list[split - 1] < list[split]) return;
  for (let at = 0; at < split; at++) spare[at] = list[at];
  for (let left = 0, right = split, to = 0; left < split; to++) {
    list[to] = right < length && list[right] < spare[left] ? list[right++] : spare[left++];
  }
}

/** Keeps the last few lists, for later ones to copy from. */
export class Lists {
  private readonly lists: Int32Array[];
  private readonly degrees: Int32Array;
  private spare = new Int32Array(0);

  constructor(
    private readonly bits: Bits,
    private readonly header: Header,
  ) {
    this.lists = Array.from({ length: header.window + 1 }, () => new Int32Array(0));
    this.degrees = new Int32Array(header.window + 1).fill(UNKNOWN);
  }

  /** The successors of the node last decoded, in rising order, followed by leftovers. */
  of(node: number): Int32Array {
    return this.lists[node % this.lists.length];
  }

  /** Reads the list at which the bits stand, and returns its length. */
  decode(node: number): number {
    const degree = this.read(node);
    this.degrees[node % this.lists.length] = degree;
    return degree;
  }

  private read(node: number): number {
    const { bits, header, lists } = this;
    const degree = header.codes.OUTDEGREES(bits);
    if (degree === 0) return 0;
    ensure(degree <= Math.min(header.nodes, header.arcs, LONGEST_LIST));
    if (degree > this.of(node).length) lists[node % lists.length] = new Int32Array(2 * degree);
    if (degree > this.spare.length) this.spare = new Int32Array(2 * degree);
    const list = this.of(node);
    const back = header.window > 0 ? header.codes.REFERENCES(bits) : 0;
    ensure(back <= header.window && back <= node);
    const copied = back > 0 ? this.copyBlocks(node - back, list) : 0;
    if (copied === UNKNOWN) return UNKNOWN;
    ensure(copied <= degree);
    const hasIntervals = copied < degree && header.shortestInterval > 0;
    const filled = hasIntervals ? this.readIntervals(node, list, copied, degree) : copied;
    for (let at = filled, successor = node; at < degree; at++) {
      const gap = header.codes.RESIDUALS(bits);
      successor += at === filled ? signed(gap) : gap + 1;
      ensure(successor >= 0 && successor < header.nodes);
      list[at] = successor;
    }
    merge(list, copied, filled, this.spare);
    merge(list, filled, degree, this.spare);
    return degree;
  }

  /** Blocks are copied and skipped in turn, and the last runs to the end of the earlier list. */
  private copyBlocks(earlier: number, list: Int32Array): number {
    const { bits, header } = this;
    const from = this.of(earlier);
    const length = this.degrees[earlier % this.lists.length];
    if (length === UNKNOWN) return UNKNOWN;
    const count = header.codes.BLOCK_COUNT(bits);
    let copied = 0;
    for (let block = 0, start = 0; block <= count; block++) {
      const end = block === count ? length : start + header.codes.BLOCKS(bits) + Math.min(block, 1);
      ensure(end <= length);
      if (block % 2 === 0) for (let at = start; at < end; at++) list[copied++] = from[at];
      start = end;
    }
    return copied;
  }

  private readIntervals(node: number, list: Int32Array, copied: number, degree: number): number {
    const { bits, header } = this;
    let filled = copied;
    for (let left = bits.gamma(), end = node; left > 0; left--) {
      const start = end + (filled === copied ? signed(bits.gamma()) : bits.gamma() + 1);
      end = start + bits.gamma() + header.shortestInterval;
      ensure(start >= 0 && end <= header.nodes && filled + end - start <= degree);
      for (let successor = start; successor < end; successor++) list[filled++] = successor;
    }
    return filled;
  }
}

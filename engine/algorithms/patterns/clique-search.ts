/**
 * The largest clique among a few nodes, by branch and bound on bit sets. A greedy colouring bounds each
 * branch, since a clique has one node of a colour at most (San Segundo, Rodríguez-Losada and Jiménez, 2011).
 */

/** One level of the search. */
interface Frame {
  /** The nodes joined to every node chosen so far. */
  candidates: Int32Array;
  /** The first `size` entries: the candidates worth trying, and their colours, which never fall. */
  branches: Int32Array;
  colors: Int32Array;
  size: number;
}

const BRANCHES_PER_REPORT = 1024;

const wordsFor = (bits: number) => (bits + 31) >> 5;

export class CliqueSearch {
  private count = 0;
  private words = 0;
  /** A row of `words` per node, with a bit for each neighbour. */
  private readonly joined: Int32Array;
  private readonly uncolored: Int32Array;
  private readonly unblocked: Int32Array;
  private readonly frames: Frame[] = [];

  constructor(private readonly capacity: number) {
    this.joined = new Int32Array(capacity * wordsFor(capacity));
    this.uncolored = new Int32Array(wordsFor(capacity));
    this.unblocked = new Int32Array(wordsFor(capacity));
  }

  /** Starts again with nodes 0 … count − 1 and no edges. Colouring is tightest when the densest come first. */
  reset(count: number): void {
    this.count = count;
    this.words = wordsFor(count);
    this.joined.fill(0, 0, count * this.words);
  }

  // A shift takes only the lowest five bits of its count, which are the place within the word.
  join(one: number, other: number): void {
    this.joined[one * this.words + (other >> 5)] |= 1 << other;
    this.joined[other * this.words + (one >> 5)] |= 1 << one;
  }

  /** A largest clique, if it has more than `toBeat` nodes. */
  largest(toBeat: number, report: () => void): number[] | undefined {
    const root = this.frame(0);
    root.candidates.fill(0);
    for (let node = 0; node < this.count; node++) root.candidates[node >> 5] |= 1 << node;
    this.color(root, toBeat);
    let best: number[] | undefined;
    for (let depth = 0, record = toBeat, tried = 0; depth >= 0; ) {
      const frame = this.frames[depth];
      if (frame.size === 0 || depth + frame.colors[frame.size - 1] <= record) {
        depth--;
        continue;
      }
      if (++tried % BRANCHES_PER_REPORT === 0) report();
      const next = this.frame(depth + 1);
      if (this.choose(frame, next)) {
        this.color(next, record - ++depth);
      } else if (depth + 1 > record) {
        best = this.frames.slice(0, depth + 1).map(({ branches, size }) => branches[size]);
        record = best.length;
      }
    }
    return best;
  }

  private frame(depth: number): Frame {
    this.frames[depth] ??= {
      candidates: new Int32Array(wordsFor(this.capacity)),
      branches: new Int32Array(this.capacity),
      colors: new Int32Array(this.capacity),
      size: 0,
    };
    return this.frames[depth];
  }

  /** Takes the frame's last branch, and says whether that leaves any candidates. */
  private choose(frame: Frame, next: Frame): boolean {
    const { joined, words } = this;
    const node = frame.branches[--frame.size];
    frame.candidates[node >> 5] &= ~(1 << node);
    let any = 0;
    for (let word = 0; word < words; word++) {
      next.candidates[word] = frame.candidates[word] & joined[node * words + word];
      any |= next.candidates[word];
    }
    return any !== 0;
  }

  /** Colours the candidates. The first `tooFew` colours cannot beat the record alone, so they give no branches. */
  private color(frame: Frame, tooFew: number): void {
    const { joined, words, uncolored, unblocked } = this;
    for (let word = 0; word < words; word++) uncolored[word] = frame.candidates[word];
    frame.size = 0;
    for (let color = 1, first = 0; ; color++) {
      while (first < words && uncolored[first] === 0) first++;
      if (first === words) return;
      for (let word = first; word < words; word++) unblocked[word] = uncolored[word];
      for (let word = first; word < words; word++) {
        while (unblocked[word] !== 0) {
          const bit = unblocked[word] & -unblocked[word];
          const node = 32 * word + 31 - Math.clz32(bit);
          uncolored[word] ^= bit;
          unblocked[word] ^= bit;
          for (let later = word; later < words; later++) unblocked[later] &= ~joined[node * words + later];
          if (color <= tooFew) continue;
          frame.branches[frame.size] = node;
          frame.colors[frame.size++] = color;
        }
      }
    }
  }
}

import type { Split } from './split';

const FEWEST_MOVES = 6;
const OPTIMISM = 10;
/** Less than any difference in gain, however many moves a search makes. */
const RECENCY = 2 ** -26;

/** The moves of one search, so that no node moves twice and those after the best state can be undone. */
export class Trail {
  readonly hasMoved: Uint8Array;
  private readonly nodes: Int32Array;
  private readonly origins: Int32Array;
  private length = 0;
  private kept = 0;
  /** Of the gains since the best state. */
  private drift = 0;
  private squares = 0;

  constructor(private readonly split: Split) {
    this.hasMoved = new Uint8Array(split.tracked.length);
    this.nodes = new Int32Array(split.tracked.length);
    this.origins = new Int32Array(split.tracked.length);
  }

  /**
   * Whether to search on. The gains since the best state are taken for a random walk, which is given up
   * once it drifts down by more than its spread could undo (Osipov and Sanders, 2010).
   */
  isPromising(patience: number): boolean {
    const moves = this.length - this.kept;
    if (moves < FEWEST_MOVES) return true;
    const mean = this.drift / moves;
    const variance = this.squares / moves - mean * mean;
    return moves < patience && moves * mean * mean <= OPTIMISM * variance;
  }

  /** A heap key. Among equal gains the node touched last goes first, so a search follows one lead. */
  key(gain: number): number {
    return -gain - this.length * RECENCY;
  }

  move(node: number, to: number, gain: number): void {
    this.drift += gain;
    this.squares += gain * gain;
    this.hasMoved[node] = 1;
    this.nodes[this.length] = node;
    this.origins[this.length++] = this.split.partOf[node];
    this.split.move(node, to);
  }

  markBest(): void {
    this.kept = this.length;
    this.drift = 0;
    this.squares = 0;
  }

  returnToBest(): void {
    for (let i = this.length - 1; i >= 0; i--) {
      this.hasMoved[this.nodes[i]] = 0;
      if (i >= this.kept) this.split.move(this.nodes[i], this.origins[i]);
    }
    this.length = 0;
    this.markBest();
  }
}

/** What a node without a label says. It is no vote. */
export const NO_LABEL = -1;

/** A label's place in the order that `salt` stands for. No two labels share one. */
function scramble(label: number, salt: number): number {
  const spread = Math.imul(label ^ salt, 0x85ebca6b);
  return Math.imul(spread ^ (spread >>> 15), 0xc2b2ae35);
}

/** Finds the commonest of some labels, at a cost of only the votes cast. */
export class Ballot {
  private readonly votes: Int32Array;
  private readonly candidates: Int32Array;
  private size = 0;

  constructor(labelCount: number) {
    this.votes = new Int32Array(labelCount);
    this.candidates = new Int32Array(labelCount);
  }

  add(label: number): void {
    if (label !== NO_LABEL && this.votes[label]++ === 0) this.candidates[this.size++] = label;
  }

  /** Gives the winner and starts afresh. A tie goes to the smallest label, or to any if `salt` is not 0. */
  close(salt: number): number {
    const { votes, candidates } = this;
    let best = NO_LABEL;
    let most = 0;
    for (let i = 0; i < this.size; i++) {
      const label = candidates[i];
      const count = votes[label];
      votes[label] = 0;
      if (count < most) continue;
      if (count > most || (salt === 0 ? label < best : scramble(label, salt) < scramble(best, salt))) {
        best = label;
        most = count;
      }
    }
    this.size = 0;
    return best;
  }
}

const EMPTY = -1;

/** A set of node pairs in one flat array, by open addressing. `Set` would stop at 2²⁴ entries. */
export class PairSet {
  private readonly slots: Int32Array;
  private readonly shift: number;

  /** Holds up to `most` pairs. */
  constructor(most: number) {
    const bits = 32 - Math.clz32(Math.ceil(1.5 * most) + 1);
    this.slots = new Int32Array(2 * 2 ** bits).fill(EMPTY);
    this.shift = 32 - bits;
  }

  /** Adds the ordered pair, and says whether it was new. */
  add(first: number, second: number): boolean {
    const { slots } = this;
    const hash = Math.imul(Math.imul(first, 0x85ebca6b) + second, 0x9e3779b1);
    let slot = 2 * (hash >>> this.shift);
    while (slots[slot] !== EMPTY) {
      if (slots[slot] === first && slots[slot + 1] === second) return false;
      slot = slot + 2 === slots.length ? 0 : slot + 2;
    }
    slots[slot] = first;
    slots[slot + 1] = second;
    return true;
  }

  addUnordered(one: number, other: number): boolean {
    return this.add(Math.min(one, other), Math.max(one, other));
  }
}

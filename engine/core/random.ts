/** A seeded generator (Doty-Humphrey's sfc32). Integer arithmetic only, so every host agrees. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number) {
    this.state.set([0x9e3779b9, seed, Math.floor(seed / 2 ** 32), 1]);
    // Neighbouring seeds start in neighbouring states; a few rounds part them.
    for (let round = 0; round < 15; round++) this.bits();
  }

  /** 32 random bits, unsigned. */
  bits(): number {
    const state = this.state;
    const result = (state[0] + state[1] + state[3]) | 0;
    state[3] += 1;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result >>> 0;
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    return this.bits() / 2 ** 32;
  }

  /** Uniform in 0 … limit − 1. */
  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  /** 0 … count − 1 in random order (Fisher–Yates, inside out). */
  permutation(count: number): Int32Array {
    const order = new Int32Array(count);
    for (let i = 0; i < count; i++) {
      const other = this.below(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}

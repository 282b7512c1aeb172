import { bytesOf } from '@/engine/formats/archives/bytes';

const BLOCK_BYTES = 2 ** 20;

/** A code ran past the bytes at hand. */
export class OutOfBits extends Error {}

/** Reads WebGraph's codes for natural numbers, highest bit first, from one block of a file at a time. */
export class Bits {
  private bytes = new Uint8Array(0);
  /** The place in the file of the block's first bit. */
  private base = 0;
  private at = 0;

  constructor(private readonly blob: Blob) {}

  get position(): number {
    return this.base + this.at;
  }

  /** Loads the block that starts at a bit. False if that brings nothing new, because the file has ended. */
  async load(position: number): Promise<boolean> {
    const start = Math.floor(position / 8);
    const oldEnd = this.base / 8 + this.bytes.length;
    const length = Math.min(2 ** 27, Math.max(BLOCK_BYTES, 2 * (oldEnd - start)));
    this.bytes = await bytesOf(this.blob, start, start + length);
    this.base = 8 * start;
    this.at = position - this.base;
    return this.bytes.length > 0 && start + this.bytes.length > oldEnd;
  }

  moveTo(position: number): void {
    this.at = position - this.base;
  }

  private byte(): number {
    const index = this.at / 8;
    if (index >= this.bytes.length) throw new OutOfBits();
    return this.bytes[index | 0];
  }

  private fixed(width: number): number {
    // Wider than any count or offset, and than a double holds.
    if (width > 53) throw new RangeError();
    let value = 0;
    for (let left = width; left > 0; ) {
      const available = 8 - (this.at & 7);
      const taken = Math.min(available, left);
      value = value * (1 << taken) + ((this.byte() >> (available - taken)) & ((1 << taken) - 1));
      this.at += taken;
      left -= taken;
    }
    return value;
  }

  unary(): number {
    const start = this.at;
    for (;;) {
      const rest = this.byte() & (0xff >> (this.at & 7));
      this.at &= ~7;
      if (rest !== 0) {
        this.at += Math.clz32(rest) - 23;
        return this.at - start - 1;
      }
      this.at += 8;
    }
  }

  gamma(): number {
    const width = this.unary();
    return twoTo(width) + this.fixed(width) - 1;
  }

  delta(): number {
    const width = this.gamma();
    return twoTo(width) + this.fixed(width) - 1;
  }

  zeta(k: number): number {
    const shift = this.unary() * k;
    const least = twoTo(shift);
    const value = this.fixed(shift + k - 1);
    return value < least ? value + least - 1 : 2 * value + this.fixed(1) - 1;
  }
}

const twoTo = (power: number) => (power < 30 ? 1 << power : 2 ** power);

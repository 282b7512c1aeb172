/** Parts only grow, so a cursor that goes round finds an emptiest one in constant time on average. */
export class PartSizes {
  readonly sizes: Int32Array;
  unused: number;
  private cursor = 0;
  private least = 0;

  constructor(parts: number) {
    this.sizes = new Int32Array(parts);
    this.unused = parts;
  }

  add(part: number): void {
    if (this.sizes[part]++ === 0) this.unused--;
  }

  emptiest(): number {
    while (this.sizes[this.cursor] > this.least) {
      this.cursor = (this.cursor + 1) % this.sizes.length;
      if (this.cursor === 0) this.least++;
    }
    return this.cursor;
  }
}

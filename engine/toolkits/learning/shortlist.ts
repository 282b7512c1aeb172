/** The few items with the lowest keys of all that are offered, in order. Of equals, the earlier stays. */
export class Shortlist {
  size = 0;
  /** What a key must be below to enter. */
  limit = Number.POSITIVE_INFINITY;
  readonly items: Int32Array;
  readonly keys: Float64Array;

  constructor(private readonly capacity: number) {
    this.items = new Int32Array(capacity);
    this.keys = new Float64Array(capacity);
  }

  clear(): void {
    this.size = 0;
    this.limit = Number.POSITIVE_INFINITY;
  }

  offer(item: number, key: number): void {
    if (key >= this.limit) return;
    const { items, keys, capacity } = this;
    if (this.size < capacity) this.size++;
    let place = this.size - 1;
    for (; place > 0 && keys[place - 1] > key; place--) {
      items[place] = items[place - 1];
      keys[place] = keys[place - 1];
    }
    items[place] = item;
    keys[place] = key;
    if (this.size === capacity) this.limit = keys[capacity - 1];
  }
}

const ABSENT = -1;
/** Four children a parent: half the depth of a binary heap, and they share a cache line. */
const ARITY = 4;

/** A min-heap of the items 0 … capacity − 1, whose keys can be changed. Negate keys for a max-heap. */
export class Heap {
  size = 0;
  private readonly items: Int32Array;
  private readonly keys: Float64Array;
  private readonly placeOf: Int32Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.keys = new Float64Array(capacity);
    this.placeOf = new Int32Array(capacity).fill(ABSENT);
  }

  get top(): number {
    return this.items[0];
  }

  get topKey(): number {
    return this.keys[0];
  }

  has(item: number): boolean {
    return this.placeOf[item] !== ABSENT;
  }

  /** Adds the item, or changes its key. */
  set(item: number, key: number): void {
    const place = this.placeOf[item];
    if (place === ABSENT) this.rise(this.size++, item, key);
    else this.replace(place, item, key);
  }

  pop(): number {
    const item = this.items[0];
    this.remove(item);
    return item;
  }

  remove(item: number): void {
    const place = this.placeOf[item];
    if (place === ABSENT) return;
    this.placeOf[item] = ABSENT;
    const last = --this.size;
    if (place !== last) this.replace(place, this.items[last], this.keys[last]);
  }

  clear(): void {
    for (let place = 0; place < this.size; place++) this.placeOf[this.items[place]] = ABSENT;
    this.size = 0;
  }

  private replace(place: number, item: number, key: number): void {
    if (key < this.keys[place]) this.rise(place, item, key);
    else this.sink(place, item, key);
  }

  private rise(from: number, item: number, key: number): void {
    let place = from;
    while (place > 0) {
      const parent = ((place - 1) / ARITY) | 0;
      if (this.keys[parent] <= key) break;
      this.put(place, this.items[parent], this.keys[parent]);
      place = parent;
    }
    this.put(place, item, key);
  }

  private sink(from: number, item: number, key: number): void {
    const { keys, size } = this;
    let place = from;
    for (let first = ARITY * place + 1; first < size; first = ARITY * place + 1) {
      let least = first;
      for (let child = first + 1, end = Math.min(first + ARITY, size); child < end; child++) {
        if (keys[child] < keys[least]) least = child;
      }
      if (keys[least] >= key) break;
      this.put(place, this.items[least], keys[least]);
      place = least;
    }
    this.put(place, item, key);
  }

  private put(place: number, item: number, key: number): void {
    this.items[place] = item;
    this.keys[place] = key;
    this.placeOf[item] = place;
  }
}

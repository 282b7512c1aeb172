export const BATCH_IDS = 1024;
/** An id of up to this many bytes fits in its slot, so finding it reads memory in one place only. */
const SHORT_BYTES = 7;
/** A slot holds two words that stand for an id, and the id's number plus one. */
const SLOT_WORDS = 3;
const IS_HASH = 1 << 31;

function packed(bytes: Uint8Array, start: number, end: number): number {
  let word = 0;
  for (let at = start; at < end; at++) word = (word << 8) | bytes[at];
  return word;
}

/** FNV-1a. */
function hashed(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash;
}

/** Two words for each id: its last four bytes, after the others and its length, or a hash if those do not fit. */
function toWords(bytes: Uint8Array, bounds: Int32Array, words: Int32Array): void {
  for (let at = 0; at < bounds.length; at += 2) {
    const start = bounds[at];
    const end = bounds[at + 1];
    const cut = Math.max(start, end - 4);
    const isShort = end - start <= SHORT_BYTES;
    words[at] = isShort
      ? packed(bytes, start, cut) | ((end - start) << 24)
      : hashed(bytes, start, cut) | IS_HASH;
    words[at + 1] = packed(bytes, cut, end);
  }
}

function firstSlot(head: number, tail: number, bits: number): number {
  const mixed = Math.imul(head, 0x85ebca6b) ^ Math.imul(tail, 0xcc9e2d51);
  return SLOT_WORDS * (Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> (32 - bits));
}

function fetchSlots(slots: Int32Array, bits: number, words: Int32Array, length: number): number {
  let any = 0;
  for (let at = 0; at < length; at += 2) any |= slots[firstSlot(words[at], words[at + 1], bits) + 2];
  return any;
}

const nextSlot = (slots: Int32Array, slot: number) =>
  slot + SLOT_WORDS < slots.length ? slot + SLOT_WORDS : 0;

/** Numbers ids in order of first appearance, by their bytes: a hash table that makes no strings. */
export class IdTable {
  count = 0;
  /** Id i is text[offsets[i] … offsets[i + 1] − 1]. */
  text = new Uint8Array(256);
  offsets = new Uint32Array(16);
  /** Kept only so that the compiler does not drop the reads that make it. */
  fetched = 0;
  private readonly words = new Int32Array(2 * BATCH_IDS);
  private bits = 4;
  private slots = new Int32Array(SLOT_WORDS << this.bits);

  /**
   * Numbers up to `BATCH_IDS` ids, each given by its start and end in `bytes`. A large table is mostly out
   * of cache, so their slots are first read in a loop of their own, where the processor overlaps the waits.
   */
  number(bytes: Uint8Array, bounds: Int32Array, into: Int32Array): void {
    const { words } = this;
    toWords(bytes, bounds, words);
    this.fetched = fetchSlots(this.slots, this.bits, words, bounds.length);
    for (let at = 0; at < bounds.length; at += 2) {
      into[at >> 1] = this.find(words[at], words[at + 1], bytes, bounds[at], bounds[at + 1]);
    }
  }

  private find(head: number, tail: number, bytes: Uint8Array, start: number, end: number): number {
    const { slots } = this;
    let slot = firstSlot(head, tail, this.bits);
    for (; slots[slot + 2] > 0; slot = nextSlot(slots, slot)) {
      if (slots[slot] !== head || slots[slot + 1] !== tail) continue;
      const node = slots[slot + 2] - 1;
      if (!(head & IS_HASH) || this.isSpelled(node, bytes, start, end)) return node;
    }
    slots[slot] = head;
    slots[slot + 1] = tail;
    slots[slot + 2] = this.count + 1;
    return this.add(bytes, start, end);
  }

  private isSpelled(node: number, bytes: Uint8Array, start: number, end: number): boolean {
    const { text, offsets } = this;
    let own = offsets[node];
    if (offsets[node + 1] - own !== end - start) return false;
    for (let at = start; at < end; at++) if (text[own++] !== bytes[at]) return false;
    return true;
  }

  private add(bytes: Uint8Array, start: number, end: number): number {
    let size = this.offsets[this.count];
    if (size + end - start > this.text.length) {
      const larger = new Uint8Array(Math.ceil(1.5 * (size + end - start)));
      larger.set(this.text);
      this.text = larger;
    }
    for (let at = start; at < end; at++) this.text[size++] = bytes[at];
    this.offsets[++this.count] = size;
    if (2 * this.count > 2 ** this.bits) this.double();
    return this.count - 1;
  }

  private double(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    this.bits++;
    for (let from = 0; from < old.length; from += SLOT_WORDS) {
      if (old[from + 2] === 0) continue;
      let slot = firstSlot(old[from], old[from + 1], this.bits);
      while (slots[slot + 2] > 0) slot = nextSlot(slots, slot);
      for (let word = 0; word < SLOT_WORDS; word++) slots[slot + word] = old[from + word];
    }
    this.slots = slots;
    const offsets = new Uint32Array(2 ** (this.bits - 1) + 2);
    offsets.set(this.offsets);
    this.offsets = offsets;
  }
}

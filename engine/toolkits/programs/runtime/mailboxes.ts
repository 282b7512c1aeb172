import { InputError } from '@/engine/core/errors';
import { formatNumber } from '@/engine/core/words';
import type { Csr } from '@/engine/graph/csr';
import { type Batch, ENTRY_SIZE, type Log, TO_NEIGHBORS } from '@/engine/toolkits/programs/protocol';
import type { Division } from './division';
import { type Effects, mergeLogs, textAt } from './effects';
import { FOLD_STARTS, fold } from './folds';
import type { Plan } from './plan';

// Each bound is on a whole superstep, so that it does not depend on the number of threads.
const MOST_CALLS = 10_000_000;
const MOST_CHARACTERS = 60_000_000;
const MOST_UNCOMBINED = 50_000_000;

// A sandbox takes its vertices a few at a time, so that it never holds a whole superstep's messages.
const BATCH_VERTICES = 2048;
const BATCH_SIZE = 2 ** 18;

function overflow(limit: number, what: string, advice: string): InputError {
  return new InputError(
    `The mailboxes are full: a superstep can have ${formatNumber(limit)} ${what}. ${advice}`,
  );
}

const tooMuchText = () => overflow(MOST_CHARACTERS, 'characters of data', 'Send less, or send numbers.');

/** Adds up the logs of one superstep, and refuses too many. */
export class Postage {
  private calls = 0;
  private characters = 0;

  add({ entries, texts }: Log): void {
    this.calls += entries.length / ENTRY_SIZE;
    for (const text of texts) this.characters += text.length;
    if (this.calls > MOST_CALLS) {
      throw overflow(MOST_CALLS, 'sends and aggregates', 'A call of sendToNeighbors counts as one.');
    }
    if (this.characters > MOST_CHARACTERS) throw tooMuchText();
  }
}

/** Calls back for every message, in the order of the senders. */
export function forEachMessage(
  { vertices, kinds }: Effects,
  { offsets, targets }: Csr,
  take: (target: number, effect: number) => void,
): void {
  for (let effect = 0; effect < kinds.length; effect++) {
    if (kinds[effect] >= 0) take(kinds[effect], effect);
    if (kinds[effect] !== TO_NEIGHBORS) continue;
    const end = offsets[vertices[effect] + 1];
    for (let arc = offsets[vertices[effect]]; arc < end; arc++) take(targets[arc], effect);
  }
}

/** The messages for one thread's vertices, and who must run next. A superstep costs only what is active. */
export class Mailboxes {
  /** The slots to run, in order. */
  active: Int32Array;
  private effects = mergeLogs([]);
  private readonly counts: Int32Array;
  /** With a combiner that the host knows, each slot's one message. */
  private readonly combined: Float64Array;
  /** Otherwise a slot's messages are the effects in `letters` that end at `ends[slot]`. */
  private readonly ends: Int32Array;
  private letters = new Int32Array(0);

  constructor(
    private readonly plan: Plan,
    private readonly division: Division,
  ) {
    const size = division.vertices.length;
    this.active = division.vertices.map((_, slot) => slot);
    this.counts = new Int32Array(size);
    this.combined = new Float64Array(size);
    this.ends = new Int32Array(size);
  }

  /** Takes in a superstep's messages, and counts those of all threads. `awake` did not vote to halt. */
  deliver(effects: Effects, awake: number[]): { local: number; remote: number } {
    const { counts, combined } = this;
    const { arcs, partOf, outline } = this.plan;
    const { slotOf } = this.division;
    const { combiner } = outline;
    const { vertices, numbers } = effects;
    for (const slot of this.active) counts[slot] = 0;
    const reached: number[] = [];
    const traffic = { local: 0, remote: 0 };
    forEachMessage(effects, arcs, (target, effect) => {
      if (partOf[target] === partOf[vertices[effect]]) traffic.local++;
      else traffic.remote++;
      const slot = slotOf[target];
      if (slot < 0) return;
      if (counts[slot]++ === 0) {
        reached.push(slot);
        if (combiner) combined[slot] = FOLD_STARTS[combiner];
      }
      if (combiner) combined[slot] = fold(combiner, combined[slot], numbers[effect]);
    });
    this.effects = effects;
    this.active = Int32Array.from(reached.concat(awake.filter((slot) => counts[slot] === 0))).sort();
    if (!combiner) this.sortLetters(traffic.local + traffic.remote);
    return traffic;
  }

  *batches(): Generator<Batch> {
    const hasText = this.effects.texts.length > 0 && !this.plan.outline.combiner;
    for (let from = 0; from < this.active.length; ) {
      const slots = this.active.subarray(from, from + BATCH_VERTICES);
      const batch = hasText ? this.textBatch(slots) : this.numberBatch(slots);
      from += batch.slots.length;
      yield batch;
    }
  }

  private sortLetters(total: number): void {
    if (total > MOST_UNCOMBINED)
      throw overflow(MOST_UNCOMBINED, 'messages', 'A combiner of sum, min or max lifts that.');
    const { counts, ends } = this;
    const { slotOf } = this.division;
    let size = 0;
    for (const slot of this.active) {
      ends[slot] = size;
      size += counts[slot];
    }
    const letters = new Int32Array(size);
    forEachMessage(this.effects, this.plan.arcs, (target, effect) => {
      if (slotOf[target] >= 0) letters[ends[slotOf[target]]++] = effect;
    });
    this.letters = letters;
  }

  private numberBatch(slots: Int32Array): Batch {
    const { counts, letters, effects } = this;
    const numbers: number[] = [];
    const ends: number[] = [];
    for (const slot of slots) {
      if (!this.plan.outline.combiner) {
        const end = this.ends[slot];
        for (let at = end - counts[slot]; at < end; at++) numbers.push(effects.numbers[letters[at]]);
      } else if (counts[slot] > 0) {
        numbers.push(this.combined[slot]);
      }
      ends.push(numbers.length);
      if (numbers.length > BATCH_SIZE) break;
    }
    return {
      slots: slots.subarray(0, ends.length),
      ends: new Int32Array(ends),
      numbers: new Float64Array(numbers),
    };
  }

  /** As text, each receiver gets a copy of its own. */
  private textBatch(slots: Int32Array): Batch {
    const inboxes: string[] = [];
    let size = 0;
    for (const slot of slots) {
      const letters = this.letters.subarray(this.ends[slot] - this.counts[slot], this.ends[slot]);
      const texts = Array.from(letters, (effect) => textAt(this.effects, effect));
      const length = texts.reduce((sum, text) => sum + text.length, 0);
      if (length > MOST_CHARACTERS) throw tooMuchText();
      inboxes.push(`[${texts.join(',')}]`);
      size += length;
      if (size > BATCH_SIZE) break;
    }
    return { slots: slots.subarray(0, inboxes.length), inboxes: `[${inboxes.join(',')}]` };
  }
}

import type { Data } from '@/engine/toolkits/programs/api';
import type { Frame, Mailbox, TraceWindow } from '@/engine/toolkits/programs/trace-types';
import type { Crew } from './crew';
import { dataAt, type Effects, mergeLogs, textAt } from './effects';
import { forEachMessage } from './mailboxes';

const MOST_LETTERS = 100;

/** A number counts 8 and text its length, so a trace takes some tens of megabytes at most. */
const MOST_BYTES = 2 ** 25;
const NUMBER_BYTES = 8;

const ACTIVE = 1;
const AWAKE = 2;

/** Keeps the supersteps of a window, for the Program tab. */
export class Recorder {
  readonly frames: Frame[] = [];
  private readonly nodes: Int32Array;
  private readonly slots: Int32Array;
  private readonly ids: string[];
  private previous = mergeLogs([]);
  private bytes = 0;

  constructor(
    private readonly crew: Crew,
    private readonly window: TraceWindow,
  ) {
    const { slotOf } = crew.division;
    this.nodes = window.nodes ?? slotOf.map((_, vertex) => vertex);
    const wanted = new Set([...this.nodes, window.watch ?? -1]);
    const slots = Int32Array.from(wanted, (vertex) => slotOf[vertex] ?? -1);
    this.slots = slots.filter((slot) => slot >= 0).sort();
    this.ids = window.watch === undefined ? [] : JSON.parse(crew.plan.ids);
  }

  /** Notes a superstep that has just finished, and says whether the window has room for another. */
  record(superstep: number, effects: Effects, active: Int32Array, awake: number[]): boolean {
    if (superstep >= this.window.from) {
      const flags = new Uint8Array(this.crew.division.vertices.length);
      for (const slot of active) flags[slot] |= ACTIVE;
      for (const slot of awake) flags[slot] |= AWAKE;
      const results = this.crew.results(this.slots, true, (slot) => flags[slot]);
      this.bytes += results.texts.reduce((sum, text) => sum + text.length, NUMBER_BYTES * this.nodes.length);
      const frame = this.frameOf(superstep, results, effects);
      if (this.crew.team.rank === 0) this.frames.push(frame);
    }
    this.previous = effects;
    return superstep + 1 < this.window.from + this.window.count && this.bytes < MOST_BYTES;
  }

  private frameOf(superstep: number, results: Effects, effects: Effects): Frame {
    const places = new Int32Array(this.crew.plan.partOf.length).fill(-1);
    for (const [place, vertex] of results.vertices.entries()) places[vertex] = place;
    const resultOf = (vertex: number): Data => (places[vertex] >= 0 ? dataAt(results, places[vertex]) : null);
    const has = (vertex: number, flag: number) => (results.kinds[places[vertex]] & flag) !== 0;
    const values = Array.from(this.nodes, resultOf);
    const active = Uint8Array.from(this.nodes, (vertex) => Number(has(vertex, ACTIVE)));
    const { watch } = this.window;
    if (watch === undefined) return { superstep, values, active };
    const watched = {
      value: resultOf(watch),
      active: has(watch, ACTIVE),
      halted: !has(watch, AWAKE),
      inbox: this.mailbox(this.previous, (sender, target) => (target === watch ? sender : -1)),
      outbox: this.mailbox(effects, (sender, target) => (sender === watch ? target : -1)),
    };
    return { superstep, values, active, watched };
  }

  /** `otherEnd` gives -1 for a message that does not belong. */
  private mailbox(effects: Effects, otherEnd: (sender: number, target: number) => number): Mailbox {
    const mailbox: Mailbox = { letters: [], count: 0 };
    forEachMessage(effects, this.crew.plan.arcs, (target, effect) => {
      const node = otherEnd(effects.vertices[effect], target);
      if (node < 0 || mailbox.count++ >= MOST_LETTERS || this.bytes > 2 * MOST_BYTES) return;
      this.bytes += textAt(effects, effect).length;
      mailbox.letters.push({ node, id: this.ids[node], message: dataAt(effects, effect) });
    });
    return mailbox;
  }
}

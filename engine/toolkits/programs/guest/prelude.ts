import type { Batch, Closing, Share } from '@/engine/toolkits/programs/protocol';
import { type AnyProgram, readProgram } from './definition';
import { record, takeLog } from './log';
import { RunState } from './run';
import { adoptShare, rewire, share } from './share';
import { adoptProgram, current, hasVoted, vertex, visit } from './vertex';

// Rounds of randomness outside the supersteps.
const INITIAL_ROUND = -1;
const RESULT_ROUND = -2;

let program: AnyProgram;
let state: RunState;
let values: unknown[];
let thrown: unknown;

/** A sandbox is spent once it throws, so the host is first told the vertex, and then calls `rethrow`. */
function blamingVertex<Output>(work: () => Output): Output | { failedAt: number } {
  try {
    return work();
  } catch (error) {
    if (error === null || (error instanceof Error && error.message === 'out of memory')) throw error;
    thrown = error;
    return { failedAt: current };
  }
}

function computeBatch({ slots, ends, numbers, inboxes }: Batch) {
  const run = state.view();
  const { superstep } = run;
  const merge = typeof program.combiner === 'function' ? program.combiner : undefined;
  const lists: unknown[][] = JSON.parse(inboxes ?? '[]');
  const halted = new Uint8Array(slots.length);
  for (let turn = 0, at = 0, count = slots.length; turn < count; turn++) {
    const slot = slots[turn];
    visit(slot, values[slot], superstep);
    let messages: unknown[] = [];
    if (!(ends && numbers)) messages = lists[turn];
    else for (const end = ends[turn]; at < end; at++) messages.push(numbers[at]);
    if (merge && messages.length > 1) messages = [messages.reduce((a, b) => merge(a, b))];
    program.compute(vertex, messages, run);
    values[slot] = vertex.value;
    if (hasVoted) halted[turn] = 1;
  }
  return { ...takeLog(), halted };
}

function recordResult(slot: number, isLenient: boolean): void {
  visit(slot, values[slot], RESULT_ROUND);
  try {
    record(current, 0, program.result ? program.result(values[slot]) : values[slot], 'A result');
  } catch (error) {
    if (!isLenient) throw error;
    record(current, 0, null, 'A result');
  }
}

/** What the host may call. */
export const functions = {
  describe() {
    const { direction = 'out', attributes = [], show, combiner, aggregators = {} } = readProgram();
    const foldOf = (how: unknown) => (typeof how === 'string' ? how : null);
    return {
      direction,
      attributes,
      show,
      combiner: foldOf(combiner),
      folds: Object.values(aggregators).map(foldOf),
    };
  },

  load(given: Share & Pick<Closing, 'folded' | 'given'>) {
    program = readProgram();
    adoptShare(given);
    adoptProgram(program);
    state = new RunState(program);
    state.total(given);
    values = new Array(share.vertices.length).fill(null);
    return blamingVertex(() => {
      const run = state.view();
      for (let slot = 0; program.initial && slot < values.length; slot++) {
        visit(slot, null, INITIAL_ROUND);
        values[slot] = program.initial(vertex, run);
      }
    });
  },

  open: ({ superstep }: { superstep: number }) => state.open(superstep),

  compute: (batch: Batch) => blamingVertex(() => computeBatch(batch)),

  close(closing: Closing) {
    rewire(closing.rewiring);
    return state.close(closing);
  },

  /** A value that is not ready to be a result is null when `isLenient`, as it may be halfway through. */
  read: ({ slots, isLenient }: { slots: Int32Array; isLenient: boolean }) =>
    blamingVertex(() => {
      for (const slot of slots) recordResult(slot, isLenient);
      return takeLog();
    }),

  rethrow() {
    throw thrown;
  },
};

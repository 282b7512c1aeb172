import type { Batch, Closing, Share } from '@/engine/toolkits/programs/protocol';
import { type AnyProgram, readProgram } from './definition';
import { dice } from './kit';
import { record, takeLog } from './log';
import { RunState } from './run';
import { adoptShare, rewire, share } from './share';
import { adoptProgram, current, hasVoted, vertex, visit } from './vertex';

// Rounds of randomness outside the supersteps.
const INITIAL_ROUND = -1;
const RESULT_ROUND = -2;

const NO_NUMBERS = new Float64Array(0);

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

const combine = (messages: unknown[], merge: (a: unknown, b: unknown) => unknown) => [
  messages.reduce((a, b) => merge(a, b)),
];

function computeBatch({ slots, ends, numbers = NO_NUMBERS, inboxes }: Batch) {
  const run = state.view();
  const merge = typeof program.combiner === 'function' ? program.combiner : undefined;
  const lists: unknown[][] = JSON.parse(inboxes ?? '[]');
  const halted = new Uint8Array(slots.length);
  dice.round = run.superstep;
  for (let turn = 0, at = 0, count = slots.length; turn < count; turn++) {
    const slot = slots[turn];
    visit(slot, values[slot]);
    let messages: unknown[];
    if (!ends) messages = lists[turn];
    else if (ends[turn] === at + 1) messages = [numbers[at++]];
    else {
      messages = [];
      for (let place = 0, end = ends[turn]; at < end; ) messages[place++] = numbers[at++];
    }
    if (merge && messages.length > 1) messages = combine(messages, merge);
    program.compute(vertex, messages, run);
    values[slot] = vertex.value;
    if (hasVoted) halted[turn] = 1;
  }
  return { ...takeLog(), halted };
}

function recordResult(slot: number, isLenient: boolean): void {
  visit(slot, values[slot]);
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
      dice.round = INITIAL_ROUND;
      for (let slot = 0; program.initial && slot < values.length; slot++) {
        visit(slot, null);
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
      dice.round = RESULT_ROUND;
      for (const slot of slots) recordResult(slot, isLenient);
      return takeLog();
    }),

  rethrow() {
    throw thrown;
  },
};

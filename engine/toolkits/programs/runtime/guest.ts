import { InputError } from '@/engine/core/errors';
import prelude from '@/engine/toolkits/programs/guest.generated.json';
import { ENTRY_SIZE, FIRST_AGGREGATOR, type Log } from '@/engine/toolkits/programs/protocol';
import type { Parcel } from '@/engine/toolkits/programs/sandbox/parcel';
import { Sandbox } from '@/engine/toolkits/programs/sandbox/sandbox';
import type { Code, Plan } from './plan';

export const openGuest = (code: Code, poll: () => void) => Sandbox.open({ ...code, prelude, poll });

export const tampered = () => new InputError('The program changed built-in objects that Weft relies on.');

export class VertexFault extends InputError {
  constructor(
    message: string,
    readonly vertex: number,
  ) {
    super(message);
  }
}

/** Calls a function of `guest/prelude.ts`, and throws what a vertex threw. */
export function callGuest(sandbox: Sandbox, name: string, input: Parcel): Parcel {
  const output = sandbox.call(name, input);
  if (typeof output.failedAt !== 'number') return output;
  try {
    sandbox.call('rethrow');
  } catch (error) {
    throw error instanceof InputError ? new VertexFault(error.message, output.failedAt) : error;
  }
  throw tampered();
}

/** Users' code shares the guest's built-ins, so a log is checked before it indexes anything. */
export function checkLog({ entries, texts }: Parcel, { partOf, outline }: Plan): Log {
  const isLog = entries instanceof Float64Array && entries.length % ENTRY_SIZE === 0 && Array.isArray(texts);
  if (!isLog || texts.some((text) => typeof text !== 'string')) throw tampered();
  const isFrom = (least: number, value: number) =>
    Number.isInteger(value) && value >= least && value < partOf.length;
  const leastKind = FIRST_AGGREGATOR - outline.folds.length + 1;
  let textCount = 0;
  for (let at = 0; at < entries.length; at += ENTRY_SIZE) {
    if (!isFrom(0, entries[at]) || !isFrom(leastKind, entries[at + 1])) throw tampered();
    if (Number.isNaN(entries[at + 2])) textCount++;
  }
  if (textCount !== texts.length) throw tampered();
  return { entries, texts };
}

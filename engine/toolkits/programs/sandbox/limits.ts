import { integer, number } from '@/engine/operations/parameters';

export interface Limits {
  /** Counted from when the sandbox opens. */
  seconds: number;
  /** The whole of the interpreter's memory, the graph's copy included. */
  megabytes: number;
}

export const timeLimit = number({
  label: 'Time limit',
  help: 'The code is stopped after this many seconds.',
  min: 0.01,
  max: 600,
  advanced: true,
}).default(30);

export const memoryLimit = integer({
  label: 'Memory limit',
  help: 'The code is stopped if it needs more megabytes than this.',
  min: 16,
  max: 1024,
  advanced: true,
}).default(256);

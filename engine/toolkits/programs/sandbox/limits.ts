import { formatNumber } from '@/engine/core/words';
import { integer, number } from '@/engine/operations/parameters';
import type { Watchdog } from '@/engine/parallel/pool';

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

export const outOfTime = ({ seconds }: Limits) =>
  `The code ran past its time limit of ${formatNumber(seconds)} s. Look for an endless loop, or raise the limit.`;

export const outOfMemory = ({ megabytes }: Limits) =>
  `The code ran past its memory limit of ${formatNumber(megabytes)} MB. Keep less data, or raise the limit.`;

/** Time for a worker to start, load QuickJS and copy the graph. */
const SLACK_SECONDS = 5;

/** QuickJS checks no deadline inside most built-in functions, so give this to `compute` with any sandbox. */
export const lastResort = (limits: Limits): Watchdog => ({
  seconds: limits.seconds + SLACK_SECONDS,
  message: outOfTime(limits),
});

import { Cancelled } from './errors';

/** What any long piece of work is given: a way to be stopped, and a way to say how far it is. */
export interface Job {
  signal: AbortSignal;
  progress(fraction: number): void;
}

export function stopIfCancelled(signal: AbortSignal): void {
  if (signal.aborted) throw new Cancelled();
}

/** The same job, for a phase that takes it from one fraction to another. */
export function phase(job: Job, from: number, to: number): Job {
  return { signal: job.signal, progress: (fraction) => job.progress(from + fraction * (to - from)) };
}

/** For work that nobody watches or stops. */
export const unwatched: Job = { signal: new AbortController().signal, progress() {} };

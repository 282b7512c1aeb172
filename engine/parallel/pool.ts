import { type Job, stopIfCancelled } from '@/engine/core/job';
import { alone, type Kernel } from './kernel';

/** Runs kernels on behalf of one job. */
export interface Compute {
  /** How many threads `team` uses, for sizing scratch space. */
  readonly threads: number;
  /** Runs the kernel on one thread. */
  solo<Input, Output>(kernel: Kernel<Input, Output>, input: Input): Promise<Output>;
  /** Runs the kernel on every thread at once, and gives what thread 0 returned. */
  team<Input, Output>(kernel: Kernel<Input, Output>, input: Input): Promise<Output>;
}

export interface Pool {
  compute(job: Job): Compute;
  close(): void;
}

/** Runs every kernel on the calling thread. */
export const inlinePool: Pool = {
  compute(job) {
    const team = alone((fraction) => {
      stopIfCancelled(job.signal);
      job.progress(fraction);
    });
    async function run<Input, Output>(kernel: Kernel<Input, Output>, input: Input): Promise<Output> {
      stopIfCancelled(job.signal);
      return kernel(input, team);
    }
    return { threads: 1, solo: run, team: run };
  },
  close() {},
};

import { type Job, stopIfCancelled } from '@/engine/core/job';
import { alone, type Kernel } from './kernel';

/** For a kernel that may never return: its worker is ended after this long, and it fails with the message. */
export interface Watchdog {
  seconds: number;
  message: string;
}

/** Runs kernels on behalf of one job. */
export interface Compute {
  /** How many threads `team` uses, for sizing scratch space. */
  readonly threads: number;
  /** Runs the kernel on one thread. */
  solo<Input, Output>(kernel: Kernel<Input, Output>, input: Input, watchdog?: Watchdog): Promise<Output>;
  /** Runs the kernel on every thread at once, and gives what thread 0 returned. */
  team<Input, Output>(kernel: Kernel<Input, Output>, input: Input, watchdog?: Watchdog): Promise<Output>;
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

/** Runs kernels on the calling thread, except those with a watchdog, which need a worker that can be ended. */
export function mostlyInlinePool(openWorker: () => Pool): Pool {
  let worker: Pool | undefined;
  return {
    compute(job) {
      const run: Compute['solo'] = (kernel, input, watchdog) => {
        if (!watchdog) return inlinePool.compute(job).solo(kernel, input);
        worker ??= openWorker();
        return worker.compute(job).solo(kernel, input, watchdog);
      };
      return { threads: 1, solo: run, team: run };
    },
    close: () => worker?.close(),
  };
}

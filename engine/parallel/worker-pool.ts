import { Cancelled, InputError } from '@/engine/core/errors';
import { type Job, stopIfCancelled } from '@/engine/core/job';
import { Queue } from '@/engine/core/queue';
import type { Kernel } from './kernel';
import type { Compute, Pool, Watchdog } from './pool';
import type { KernelReply, KernelRequest } from './serve-kernels';
import { createControl, halt } from './shared-team';

export interface KernelWorker {
  post(request: KernelRequest): void;
  terminate(): void;
}

/** How a host starts a worker that answers with `serveKernel`. */
export type SpawnWorker = (listener: {
  onReply(reply: KernelReply): void;
  onDeath(reason: string): void;
}) => KernelWorker;

/** A halted kernel gets this long to notice. After that its worker is ended and replaced. */
const GRACE_MS = 100;

interface Seat {
  worker: KernelWorker;
  /** Set while the worker is busy. */
  listen?: (reply: KernelReply) => void;
}

/** Warm workers that run one kernel at a time, on shared memory. */
export class WorkerPool implements Pool {
  private readonly seats: (Seat | undefined)[] = [];
  private readonly queue = new Queue();

  constructor(
    private readonly spawn: SpawnWorker,
    private readonly threads: number,
  ) {
    for (let rank = 0; rank < threads; rank++) this.seat(rank);
  }

  compute(job: Job): Compute {
    return {
      threads: this.threads,
      solo: (kernel, input, watchdog) => this.enqueue(kernel, input, 1, job, watchdog),
      team: (kernel, input, watchdog) => this.enqueue(kernel, input, this.threads, job, watchdog),
    };
  }

  close(): void {
    for (let rank = 0; rank < this.threads; rank++) this.vacate(rank);
  }

  private enqueue<Input, Output>(
    kernel: Kernel<Input, Output>,
    input: Input,
    size: number,
    job: Job,
    watchdog?: Watchdog,
  ) {
    return this.queue.run(() => this.dispatch(kernel.id, input, size, job, watchdog)) as Promise<Output>;
  }

  private async dispatch(
    kernel: string,
    input: unknown,
    size: number,
    job: Job,
    watchdog?: Watchdog,
  ): Promise<unknown> {
    stopIfCancelled(job.signal);
    const control = createControl();
    let failure: Error | undefined;
    let deadline: ReturnType<typeof setTimeout> | undefined;
    const fail = (error: Error) => {
      if (failure) return;
      failure = error;
      halt(control);
      deadline = setTimeout(() => this.vacateBusySeats(), GRACE_MS);
    };
    const cancel = () => fail(new Cancelled());
    job.signal.addEventListener('abort', cancel);
    const alarm =
      watchdog && setTimeout(() => fail(new InputError(watchdog.message)), 1000 * watchdog.seconds);
    try {
      const outputs = await Promise.all(
        Array.from({ length: size }, (_, rank) =>
          this.ask({ kernel, input, rank, size, control }, job, fail),
        ),
      );
      if (failure) throw failure;
      return outputs[0];
    } finally {
      clearTimeout(deadline);
      clearTimeout(alarm);
      job.signal.removeEventListener('abort', cancel);
    }
  }

  /** Settles when the worker is free again or gone, whatever became of the kernel. */
  private ask(request: KernelRequest, job: Job, fail: (error: Error) => void): Promise<unknown> {
    const seat = this.seat(request.rank);
    return new Promise((resolve) => {
      seat.worker.post(request);
      seat.listen = (reply) => {
        if (reply.kind === 'progress') return job.progress(reply.fraction);
        seat.listen = undefined;
        if (reply.kind === 'halted') fail(new Cancelled());
        if (reply.kind === 'failed') fail(new (reply.isInputError ? InputError : Error)(reply.message));
        resolve(reply.kind === 'done' ? reply.output : undefined);
      };
    });
  }

  private seat(rank: number): Seat {
    const taken = this.seats[rank];
    if (taken) return taken;
    const seat: Seat = {
      worker: this.spawn({
        onReply: (reply) => seat.listen?.(reply),
        onDeath: (reason) => {
          seat.listen?.({ kind: 'failed', message: `a worker stopped (${reason})`, isInputError: false });
          if (this.seats[rank] === seat) this.vacate(rank);
        },
      }),
    };
    this.seats[rank] = seat;
    return seat;
  }

  private vacate(rank: number): void {
    const seat = this.seats[rank];
    this.seats[rank] = undefined;
    seat?.worker.terminate();
    seat?.listen?.({ kind: 'halted' });
  }

  private vacateBusySeats(): void {
    for (const [rank, seat] of this.seats.entries()) {
      if (seat?.listen) this.vacate(rank);
    }
  }
}

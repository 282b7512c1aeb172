import { explain } from '@/engine/core/errors';
import type { Job } from '@/engine/core/job';
import type { Limits } from '@/server/settings';
import { ApiError } from './wire';

/** Finished jobs stay until they are deleted, so their number needs a limit too. */
const MAX_KEPT = 100_000;

export interface JobRequest {
  compType: string;
  graphId?: number;
  sourceJob?: number;
  /** Jobs with the same lane, such as one engine, run one at a time and in order. */
  lane?: unknown;
  /** What it throws becomes the job's error. It may set `record.memory`. */
  run(job: Job, record: JobRecord): Promise<unknown>;
  /** Frees what the job holds. Called on deletion in any state, after its signal is aborted. */
  onDelete?(): void;
}

export class JobRecord {
  state: 'waiting' | 'running' | 'done' | 'failed' = 'waiting';
  fraction = 0;
  error = '';
  warnings: string[] = [];
  /** Bytes, for `memory_usage`. */
  memory = 0;
  private startedAt?: number;
  private endedAt?: number;
  private readonly stopper = new AbortController();

  constructor(
    readonly id: number,
    readonly request: JobRequest,
  ) {}

  get runtimeMs(): number {
    return this.startedAt === undefined ? 0 : (this.endedAt ?? performance.now()) - this.startedAt;
  }

  async run(): Promise<void> {
    this.state = 'running';
    this.startedAt = performance.now();
    const progress = (fraction: number) => {
      if (fraction > this.fraction) this.fraction = fraction;
    };
    try {
      await this.request.run({ signal: this.stopper.signal, progress }, this);
      this.state = 'done';
    } catch (error) {
      this.error = explain(error);
      this.state = 'failed';
    }
    this.endedAt = performance.now();
  }

  discard(): void {
    this.stopper.abort();
    this.request.onDelete?.();
  }
}

/** The list of jobs, and the queue of those that wait. */
export class Jobs {
  private readonly records = new Map<number, JobRecord>();
  private readonly waiting = new Set<JobRecord>();
  private readonly running = new Set<JobRecord>();
  private lastId = 0;

  constructor(private readonly limits: Pick<Limits, 'jobs' | 'queue'>) {}

  /** Refuses with 429 as `submit` would. Call it before taking anything that a refusal would leave behind. */
  checkRoom(): void {
    if (this.waiting.size >= this.limits.queue) {
      throw new ApiError(429, `As many jobs wait as --queue allows (${this.limits.queue}). Try again later.`);
    }
    if (this.records.size >= MAX_KEPT)
      throw new ApiError(429, `The server keeps ${MAX_KEPT} jobs at most. Delete some first.`);
  }

  submit(request: JobRequest): JobRecord {
    this.checkRoom();
    const record = new JobRecord(++this.lastId, request);
    this.records.set(record.id, record);
    this.waiting.add(record);
    // Later, so that the caller has the record before it runs.
    queueMicrotask(() => this.startWaiting());
    return record;
  }

  list(): JobRecord[] {
    return [...this.records.values()];
  }

  find(id: number): JobRecord | undefined {
    return this.records.get(id);
  }

  /** Refuses an unknown job with 404. */
  get(id: number | string): JobRecord {
    const record = /^\d+$/.test(String(id)) && this.find(Number(id));
    if (record) return record;
    throw new ApiError(404, `There is no job ${id}.`);
  }

  delete(record: JobRecord): void {
    this.records.delete(record.id);
    this.waiting.delete(record);
    record.discard();
  }

  private startWaiting(): void {
    for (const record of this.waiting) {
      if (this.running.size >= this.limits.jobs) return;
      const { lane } = record.request;
      if (lane !== undefined && [...this.running].some(({ request }) => request.lane === lane)) continue;
      this.waiting.delete(record);
      this.running.add(record);
      void record.run().then(() => {
        this.running.delete(record);
        this.startWaiting();
      });
    }
  }
}

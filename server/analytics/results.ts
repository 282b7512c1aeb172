import { InputError } from '@/engine/core/errors';
import type { Job } from '@/engine/core/job';
import type { JobRecord, JobRequest } from '@/server/api/jobs';
import type { Services } from '@/server/api/services';
import type { GraphEngine, GraphRecord } from './graphs';

export type Compute = (engine: GraphEngine, job: Job) => Promise<{ bytes: Uint8Array; warnings: string[] }>;

/** What the jobs have worked out, as Parquet. The server keeps each until its job is deleted, even without its graph. */
export class Results {
  private readonly kept = new WeakMap<JobRecord, Uint8Array>();

  constructor(private readonly services: Services) {}

  compute(
    { id, engine }: GraphRecord,
    about: Pick<JobRequest, 'compType' | 'sourceJob'>,
    compute: Compute,
  ): JobRecord {
    const { jobs, engines } = this.services;
    const record: JobRecord = jobs.submit({
      ...about,
      graphId: id,
      lane: engine,
      run: async (job) => {
        const { bytes, warnings } = await compute(engine, job);
        if (job.signal.aborted) return;
        engines.setAside(record, bytes.length);
        this.kept.set(record, bytes);
        record.memory = bytes.length;
        record.warnings = warnings;
      },
      onDelete: () => engines.release(record),
    });
    return record;
  }

  of(record: JobRecord): Uint8Array {
    const bytes = this.kept.get(record);
    if (bytes) return bytes;
    const { id, state, error } = record;
    if (state === 'failed') throw new InputError(`Job ${id} failed, so it has no result. ${error}`);
    throw new InputError(
      state === 'done'
        ? `Job ${id} is not one with a result for each vertex.`
        : `Job ${id} has not ended yet.`,
    );
  }
}

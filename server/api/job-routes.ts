import { z } from 'zod';
import type { JobRecord } from './jobs';
import { type Route, route } from './route';
import type { Services } from './services';
import { errorFields, NO_ERROR, outcomeSchema } from './wire';

const TOTAL = 100;

const jobSchema = z.object({
  job_id: z.int(),
  graph_id: z.int(),
  total: z.int(),
  progress: z.int().describe('Reaches `total` only when the job has ended.'),
  error: z.boolean(),
  ...errorFields,
  source_job: z.string(),
  comp_type: z.string(),
  memory_usage: z.int(),
  runtime_in_microseconds: z.int(),
  warnings: z.array(z.string()).describe('What a load skipped, or why a result may mean little.'),
});

function describeJob({
  id,
  request,
  state,
  fraction,
  error,
  memory,
  runtimeMs,
  warnings,
}: JobRecord): z.input<typeof jobSchema> {
  const hasFailed = state === 'failed';
  return {
    job_id: id,
    graph_id: request.graphId ?? 0,
    total: TOTAL,
    progress: hasFailed || state === 'done' ? TOTAL : Math.min(TOTAL - 1, Math.floor(fraction * TOTAL)),
    error: hasFailed,
    error_code: hasFailed ? 1 : 0,
    error_message: error,
    source_job: String(request.sourceJob ?? ''),
    comp_type: request.compType,
    memory_usage: Math.round(memory),
    runtime_in_microseconds: Math.ceil(runtimeMs * 1000),
    warnings,
  };
}

export function jobRoutes({ jobs }: Services): Route[] {
  return [
    route({
      method: 'GET',
      path: '/v1/jobs',
      summary: 'List the jobs.',
      reply: z.array(jobSchema),
      handle: () => jobs.list().map(describeJob),
    }),
    route({
      method: 'GET',
      path: '/v1/jobs/:id',
      summary: "Read a job's progress, or its error.",
      reply: jobSchema,
      handle: ({ params }) => describeJob(jobs.get(params.id)),
    }),
    route({
      method: 'DELETE',
      path: '/v1/jobs/:id',
      summary: 'Cancel a job, and free its results.',
      reply: outcomeSchema.extend({ job_id: z.int() }),
      handle({ params }) {
        const record = jobs.get(params.id);
        jobs.delete(record);
        return { job_id: record.id, error: false, ...NO_ERROR };
      },
    }),
  ];
}

/** The conventions of the Graph Analytics Engine's JSON. */
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { z } from 'zod';
import { InputError } from '@/engine/core/errors';

/** A refusal with its own status. Any other `InputError` from a route is a 400. */
export class ApiError extends InputError {
  constructor(
    readonly status: ContentfulStatusCode,
    message: string,
    /** The body's `error_code`. */
    readonly code: number = status,
  ) {
    super(message);
  }
}

/** A number, or its digits in quotes. A missing id is 0, which nothing has. */
export const idSchema = z
  .union(
    [
      z.int().min(0),
      z
        .string()
        .regex(/^\d{1,15}$/)
        .transform(Number),
    ],
    'expected a whole number',
  )
  .default(0);

export const errorFields = { error_code: z.int(), error_message: z.string() };
export const NO_ERROR = { error_code: 0, error_message: '' };

/** The reply of a route that starts a job. */
export const startedSchema = z.object({ job_id: z.int(), ...errorFields });

export const started = (job: { id: number }): z.input<typeof startedSchema> => ({
  job_id: job.id,
  ...NO_ERROR,
});

/** The conventions of the Graph Analytics Engine's JSON. */

import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { z } from 'zod';
import { explain, InputError } from '@/engine/core/errors';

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

/** A refusal, or the reply of a route that has nothing else to say. */
export const outcomeSchema = z.object({ error: z.boolean(), ...errorFields });

export function refuse(error: Error, context: Context): Response {
  const { status, code } =
    error instanceof ApiError ? error : new ApiError(error instanceof InputError ? 400 : 500, '');
  return context.json({ error: true, error_code: code, error_message: explain(error) }, status);
}

/** The reply of a route that starts a job. */
export const startedSchema = z.object({ job_id: z.int(), ...errorFields });

export const started = (job: { id: number }): z.input<typeof startedSchema> => ({
  job_id: job.id,
  ...NO_ERROR,
});

import { z } from 'zod';

/** How to read one file. Whatever is left out is detected. */
export const readOptionsSchema = z.strictObject({
  directed: z.boolean().optional(),
});

export type ReadOptions = z.infer<typeof readOptionsSchema>;

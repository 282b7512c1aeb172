import { z } from 'zod';

/** A column's name. The empty name is the degree, which is counted on the spot. */
const column = z.string().max(1000).optional();

/** The Charts tab. What is left out, or names a column that has gone, follows the picture. */
export const chartSchema = z.strictObject({
  kind: z.enum(['distribution', 'scatter', 'groups', 'matrix']).default('distribution'),
  /** Whose column a distribution is of. */
  on: z.enum(['nodes', 'edges']).optional(),
  x: column,
  y: column,
  group: column,
  logX: z.boolean().optional(),
  logY: z.boolean().optional(),
  cumulative: z.boolean().optional(),
});

export type ChartChoices = z.output<typeof chartSchema>;

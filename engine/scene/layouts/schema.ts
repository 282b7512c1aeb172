import { z } from 'zod';
import { LAYOUT_KINDS } from './kinds';

export type LayoutKind = (typeof LAYOUT_KINDS)[number];

const MOST_SETTINGS = 32;

/**
 * A kind and its settings, like `{ kind: 'layered', direction: 'right' }` or `{ kind: 'geographic' }`.
 * The kind's declaration checks the settings when the graph is known.
 * With `afresh`, a filtered or edited graph is laid out itself, and does not keep the positions before.
 */
export const layoutSchema = z
  .object({ kind: z.enum(LAYOUT_KINDS) })
  .catchall(z.union([z.string().max(1000), z.number(), z.boolean()]))
  .refine((layout) => Object.keys(layout).length <= MOST_SETTINGS, { error: 'has too many settings' });

export type Layout = z.output<typeof layoutSchema>;

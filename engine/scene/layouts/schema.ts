import { z } from 'zod';

export const LAYOUT_KINDS = [
  'auto',
  'file',
  'force',
  'forceatlas2',
  'circular',
  'pack',
  'layered',
  'columns',
  'geographic',
] as const;

export type LayoutKind = (typeof LAYOUT_KINDS)[number];

/**
 * A kind and its settings, like `{ kind: 'layered', direction: 'right' }` or `{ kind: 'geographic' }`.
 * With `afresh`, a filtered or edited graph is laid out itself, and does not keep the positions before.
 */
export const layoutSchema = z
  .object({ kind: z.enum(LAYOUT_KINDS) })
  .catchall(z.union([z.string().max(1000), z.number(), z.boolean()]));

export type Layout = z.output<typeof layoutSchema>;

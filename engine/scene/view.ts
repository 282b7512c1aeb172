import { z } from 'zod';
import { layoutSchema } from './layouts/schema';

/** A column's name; null turns the channel off. Left out, the latest result that suits it is used. */
const channel = z.string().nullable().optional();

/** How an analysis is shown. With the recipe's results it fixes the picture. */
export const viewSchema = z.strictObject({
  layout: layoutSchema.default({ kind: 'auto' }),
  style: z
    .strictObject({
      size: channel,
      color: channel,
      label: channel,
      edgeSize: channel,
      edgeColor: channel,
      highlight: channel,
    })
    .default({}),
  /** Node ids. */
  selection: z.array(z.string()).default([]),
  camera: z.strictObject({ x: z.number(), y: z.number(), ratio: z.number().positive() }).optional(),
  /** How many edges to draw. Left out, it follows the speed of the machine. */
  edgeBudget: z.int().min(0).optional(),
});

export type View = z.output<typeof viewSchema>;

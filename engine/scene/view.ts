import { z } from 'zod';

/** A column's name; null turns the channel off. Left out, the latest result that suits it is used. */
const channel = z.string().nullable().optional();

/** How an analysis is shown. With the recipe's results it fixes the picture. */
export const viewSchema = z.strictObject({
  /** `auto` takes the file's positions when nearly every node has its own, and forces otherwise. */
  layout: z
    .strictObject({ kind: z.enum(['auto', 'file', 'force']), seed: z.int().min(0) })
    .default({ kind: 'auto', seed: 1 }),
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

import { z } from 'zod';
import { chartSchema } from './chart-schema';
import { layoutSchema } from './layouts/schema';
import { placeSchema } from './overview/place';
import { styleSchema } from './style-schema';
import { FARTHEST_PIN, MOST_PINS, MOST_SAVED_SELECTION } from './view-limits';

const coordinate = z.number().min(-FARTHEST_PIN).max(FARTHEST_PIN);

/** How an analysis is shown. With the recipe's results it fixes the picture. */
export const viewSchema = z.strictObject({
  layout: layoutSchema.default({ kind: 'auto' }),
  style: styleSchema.default({}),
  chart: chartSchema.optional(),
  /** Node ids. */
  selection: z.array(z.string()).max(MOST_SAVED_SELECTION).default([]),
  /** Nodes that stay where they were put, whatever the layout: an id, x and y, and the `partOf` a picture of a part. */
  pins: z
    .array(z.tuple([z.string(), coordinate, coordinate, z.int32().optional()]))
    .max(MOST_PINS)
    .optional(),
  camera: z.strictObject({ x: z.number(), y: z.number(), ratio: z.number().positive() }).optional(),
  /** Left out, the whole graph is shown. */
  place: placeSchema.optional(),
  /** How many edges to draw. Left out, it follows the speed of the machine. */
  edgeBudget: z.int().min(0).optional(),
});

export type View = z.output<typeof viewSchema>;

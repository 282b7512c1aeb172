import { z } from 'zod';
import { PALETTES, RAMPS } from './palette';
import { EDGE_STRENGTHS, MOST_LABELS, SCALES, SIZE_LIMITS } from './scales';

const name = z.string().max(1000);

/** A column's name; null turns the channel off. Left out, the latest result that suits it is used. */
const channel = name.nullable().optional();

const keyOf = <Key extends string>(choices: Record<Key, unknown>) => z.enum(Object.keys(choices) as Key[]);

/** How one side's columns become colours and sizes. Whatever is left out is automatic. */
function rules([least, most]: readonly [number, number]) {
  const size = z.number().min(least).max(most);
  return z
    .strictObject({
      colorAs: z.enum(['groups', 'scale']),
      palette: keyOf(PALETTES),
      ramp: keyOf(RAMPS),
      reversed: z.boolean(),
      colorScale: keyOf(SCALES),
      /** For when no column gives the colours. */
      fixedColor: z.string().regex(/^#[0-9a-f]{6}$/i),
      /** The radius of a node, or the width of an edge, at the lowest value and at the highest. */
      sizeRange: z.tuple([size, size]),
      sizeScale: keyOf(SCALES),
      /** The legend entry that is shown alone, for as long as a legend with this title has it. */
      isolated: z.strictObject({ title: name, entry: name }),
    })
    .partial();
}

export const styleSchema = z.strictObject({
  size: channel,
  color: channel,
  label: channel,
  edgeSize: channel,
  edgeColor: channel,
  edgeLabel: channel,
  highlight: channel,
  nodes: rules(SIZE_LIMITS.nodes).optional(),
  edges: rules(SIZE_LIMITS.edges).optional(),
  /** The most nodes to label. Left out, it follows the room that there is. */
  labelCount: z.int().min(0).max(MOST_LABELS).optional(),
  /** Multiplies the edges' opacity. */
  edgeStrength: z.number().min(EDGE_STRENGTHS[0]).max(EDGE_STRENGTHS[1]).optional(),
});

export type Rules = z.output<ReturnType<typeof rules>>;

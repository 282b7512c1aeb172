/**
 * A grid as a graph. Equipment and connectivity nodes are nodes, told apart by `class`. Each terminal is an
 * edge from its equipment to its connectivity node, and carries the transformer winding behind it.
 */
import type { ColumnType } from '@/engine/store/columns';

export const JOINT = 'ConnectivityNode';

export const NODE_COLUMNS = {
  class: 'text',
  name: 'text',
  substation: 'text',
  voltage: 'number',
  length: 'number',
  r1: 'number',
  x1: 'number',
  r0: 'number',
  x0: 'number',
  open: 'boolean',
  rated_current: 'number',
  fuse_standard: 'text',
  max_p: 'number',
  max_q: 'number',
  min_p: 'number',
  min_q: 'number',
} as const satisfies Record<string, ColumnType>;

export const EDGE_COLUMNS = {
  terminal: 'integer',
  terminal_id: 'text',
  connected: 'boolean',
  winding: 'integer',
  winding_voltage: 'number',
  winding_power: 'number',
  winding_r: 'number',
  winding_x: 'number',
} as const satisfies Record<string, ColumnType>;

type Cell<Type> = Type extends 'text' ? string : Type extends 'boolean' ? boolean : number;
type Cells<Columns> = { -readonly [Name in keyof Columns]?: Cell<Columns[Name]> };

export type Item = Cells<typeof NODE_COLUMNS> & { id: string };

/** `equipment` and `joint` are places in the list of items. */
export type Terminal = Cells<typeof EDGE_COLUMNS> & { equipment: number; joint: number };

export interface Grid {
  items: Item[];
  terminals: Terminal[];
}

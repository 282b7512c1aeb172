import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { type ColumnType, isNumeric, type Side } from '@/engine/store/columns';
import type { Row } from '@/engine/store/database';
import { EDGE_COLUMNS, type Grid, type Item, JOINT, NODE_COLUMNS, type Terminal } from './model';

/** Each row with the values that it has. Exports and edits may have changed a column's type. */
async function readSide(context: StepContext, side: Side, columns: Record<string, ColumnType>) {
  const { nodeCount, edgeCount } = context.topology;
  const rows = Array.from({ length: side === 'nodes' ? nodeCount : edgeCount }, (): Row => ({}));
  for (const [name, type] of Object.entries(columns)) {
    const column = context.find(side, name);
    if (!column) continue;
    const values = await (side === 'nodes'
      ? context.values(name)
      : context.edgeValues(name, [...rows.keys()]));
    const fits = type === 'text' || (type === 'boolean' ? column.type === type : isNumeric(column));
    for (const [row, value] of values.entries()) {
      if (value === null || value === '') continue;
      if (!fits) {
        const expected = type === 'boolean' ? 'true or false' : 'numbers';
        throw new InputError(`A grid's column ${quoted(name)} must hold ${expected}.`);
      }
      rows[row][name] = type === 'text' ? String(value) : value;
    }
  }
  return rows;
}

/** The grid as the graph now has it, after any filters and edits. */
export async function readGrid(context: StepContext): Promise<Grid> {
  const items = (await readSide(context, 'nodes', { id: 'text', ...NODE_COLUMNS })) as unknown as Item[];
  const { sources, targets } = context.topology.edges;
  const terminals = (await readSide(context, 'edges', EDGE_COLUMNS)).map((row, edge): Terminal => {
    const ends = [sources[edge], targets[edge]];
    const [equipment, joint] = items[ends[0]].class === JOINT ? ends.toReversed() : ends;
    if (items[equipment].class !== JOINT && items[joint].class === JOINT) return { ...row, equipment, joint };
    const [source, target] = ends.map((end) => quoted(items[end].id));
    throw new InputError(`The edge from ${source} to ${target} must join equipment to a ${JOINT}.`);
  });
  return { items, terminals };
}

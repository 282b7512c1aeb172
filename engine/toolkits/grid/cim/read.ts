import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Reading } from '@/engine/formats/format';
import type { Attribute } from '@/engine/formats/records';
import type { SourceFile } from '@/engine/formats/source-file';
import type { ColumnType } from '@/engine/store/columns';
import { EDGE_COLUMNS, NODE_COLUMNS } from '@/engine/toolkits/grid/model';
import { cableWithTotals, gridOf } from './equipment';
import { type CimObjects, readObjects } from './objects';
import { positionsOf } from './positions';

type Fields = Record<string, unknown>;

/** The columns that some row has a value for. */
function attributesOf(columns: Record<string, ColumnType>, rows: Fields[]): Attribute[] {
  const all = Object.entries(columns).map(([name, type]) => ({ name, type }));
  return all.filter(({ name }) => rows.some((row) => row[name] !== undefined));
}

const valuesOf = (attributes: Attribute[], row: Fields) =>
  attributes
    .filter(({ name }) => row[name] !== undefined)
    .map((one) => [one, String(row[one.name])] as const);

export async function readCim(file: SourceFile, { sink, job, companions }: Reading): Promise<void> {
  const objects: CimObjects = new Map();
  for (const part of [file, ...companions]) await readObjects(part, objects, job);
  const grid = gridOf(objects, sink.warnings);
  if (grid.terminals.length === 0) {
    throw new InputError(
      `${file.name} has no terminal that joins equipment to a connectivity node. If the model has several files, open them together.`,
    );
  }
  const cable = cableWithTotals(objects);
  if (cable !== undefined) {
    sink.warnings.push(
      `Cable ${quoted(cable)} gives its impedance for its whole length, not per km. For short circuits, set line_impedance to total.`,
    );
  }
  sink.notes.push('Equipment and connectivity nodes are nodes, and each terminal is an edge.');
  sink.looks.nodes.set('class', { boxes: ['PowerTransformer', 'Fuse'] });

  const { points, names } = positionsOf(objects, grid);
  const [across, up] = names;
  const nodes = grid.items.map((item, at) => ({ ...item, [across]: points[at]?.[0], [up]: points[at]?.[1] }));
  const ofNodes = attributesOf({ ...NODE_COLUMNS, [across]: 'number', [up]: 'number' }, nodes);
  const ofEdges = attributesOf(EDGE_COLUMNS, grid.terminals);
  await sink.addRecords(file.name, async (records) => {
    records.directed = false;
    for (const attribute of ofNodes) records.declare('nodes', attribute);
    for (const attribute of ofEdges) records.declare('edges', attribute);
    for (const node of nodes) {
      records.node(node.id, valuesOf(ofNodes, node));
      await records.drain();
    }
    for (const terminal of grid.terminals) {
      records.edge(nodes[terminal.equipment].id, nodes[terminal.joint].id, valuesOf(ofEdges, terminal));
      await records.drain();
    }
  });
}

import type { Attribute, Records } from '@/engine/formats/records';
import type { Sink } from '@/engine/formats/sink';
import type { ColumnType } from '@/engine/store/columns';
import { filePositions } from './file-positions';
import type { Item, Preamble } from './item';
import { COLUMN, ESTIMATE_PREFIX } from './model';

type Field = [attribute: Attribute, valueOf: (item: Item) => unknown];

const field = (name: string, type: ColumnType, read: Field[1]): Field => [{ name, type }, read];

const estimatesIn = (items: readonly Item[]) => [
  ...new Set(items.flatMap((item) => [...item.estimates.keys()])),
];

function fieldsFor(items: readonly Item[]): Field[] {
  const places = filePositions(items);
  const optional = [
    field(COLUMN.timestamp, 'text', (item) => item.timestamp),
    field(COLUMN.fixed, 'boolean', (item) => item.fixed),
    field(COLUMN.metadata, 'text', (item) => item.metadata),
    field('file_x', 'number', (item) => places?.get(item.id)?.[0]),
    field('file_y', 'number', (item) => places?.get(item.id)?.[1]),
  ];
  return [
    field(COLUMN.kind, 'text', (item) => item.kind),
    field(COLUMN.type, 'text', (item) => item.type),
    field(COLUMN.tags, 'text', (item) => item.tags),
    field(COLUMN.solvable, 'integer', (item) => item.solvable),
    ...optional.filter(([, read]) => items.some((item) => read(item) !== undefined)),
    ...estimatesIn(items).map((name) =>
      field(ESTIMATE_PREFIX + name, 'text', (item) => item.estimates.get(name)),
    ),
    field(COLUMN.variables, 'text', (item) => item.variables),
    field(COLUMN.measurement, 'text', (item) => item.measurement),
    field(COLUMN.information, 'text', (item) => item.information),
    field(COLUMN.record, 'text', (item) => item.record),
  ];
}

async function addItems(items: readonly Item[], records: Records): Promise<void> {
  records.directed = false;
  const fields = fieldsFor(items);
  for (const [attribute] of fields) records.declare('nodes', attribute);
  for (const item of items) {
    const values = fields.flatMap(([attribute, read]): [Attribute, string][] => {
      const value = read(item);
      return value === undefined
        ? []
        : [[attribute, typeof value === 'string' ? value : JSON.stringify(value)]];
    });
    records.node(item.id, values);
    await records.drain();
  }
  for (const { id, variables = [] } of items) {
    for (const variable of variables) records.edge(id, variable);
    await records.drain();
  }
}

/** Hands a file's variables and factors over as nodes and edges. Each factor's variables must be among them. */
export function storeItems(sink: Sink, fileName: string, items: readonly Item[], preamble: Preamble) {
  sink.looks.nodes
    .set(COLUMN.kind, { boxes: ['factor'], colors: { variable: 0xd9604c, factor: 0x4c7fd9 } })
    .set('file_x', { position: 'x' })
    .set('file_y', { position: 'y' });
  const lists = [COLUMN.tags, COLUMN.variables, COLUMN.measurement, COLUMN.information];
  for (const name of [...lists, ...estimatesIn(items).map((estimate) => ESTIMATE_PREFIX + estimate)]) {
    sink.looks.nodes.set(name, { isList: true });
  }
  sink.traits
    .set(COLUMN.variables, { listsNeeds: true })
    .set(COLUMN.record, { preamble: JSON.stringify(preamble) });
  return sink.addRecords(fileName, (records) => addItems(items, records));
}

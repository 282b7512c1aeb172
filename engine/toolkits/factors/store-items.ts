import type { Attribute, Records } from '@/engine/formats/records';
import type { ColumnType } from '@/engine/store/columns';
import type { Item } from './item';
import { COLUMN, ESTIMATE_PREFIX } from './model';

type Field = [attribute: Attribute, valueOf: (item: Item) => unknown];

const field = (name: string, type: ColumnType, read: Field[1]): Field => [{ name, type }, read];

function fieldsFor(items: readonly Item[]): Field[] {
  const estimates = new Set(items.flatMap((item) => [...item.estimates.keys()]));
  const optional = [
    field(COLUMN.timestamp, 'text', (item) => item.timestamp),
    field(COLUMN.fixed, 'boolean', (item) => item.fixed),
    field(COLUMN.metadata, 'text', (item) => item.metadata),
  ];
  return [
    field(COLUMN.kind, 'text', (item) => item.kind),
    field(COLUMN.type, 'text', (item) => item.type),
    field(COLUMN.tags, 'text', (item) => item.tags),
    field(COLUMN.solvable, 'integer', (item) => item.solvable),
    ...optional.filter(([, read]) => items.some((item) => read(item) !== undefined)),
    ...[...estimates].map((name) =>
      field(ESTIMATE_PREFIX + name, 'text', (item) => item.estimates.get(name)),
    ),
    field(COLUMN.variables, 'text', (item) => item.variables),
    field(COLUMN.measurement, 'text', (item) => item.measurement),
    field(COLUMN.information, 'text', (item) => item.information),
    field(COLUMN.record, 'text', (item) => item.record),
  ];
}

/** Hands a file's variables and factors over as nodes and edges. */
export async function storeItems(items: readonly Item[], records: Records): Promise<void> {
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

import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { commonType, widened } from './casts';
import { type ColumnType, KEY_NAMES, type Side, SQL_TYPES, type StoredColumn } from './columns';
import type { Graph } from './graph';

export type CellValue = string | number | boolean | null;

export interface ColumnEdit {
  name: string;
  /** By node or edge number. */
  cells: Map<number, CellValue>;
  /** What the other rows hold, if the column is new. */
  blank: false | null;
}

const HOLDS: Record<ColumnType, string> = {
  text: 'text',
  integer: 'numbers',
  number: 'numbers',
  boolean: 'true or false',
  list: 'lists',
};

export function refusal({ name, type }: Pick<StoredColumn, 'name' | 'type'>, text: string): InputError {
  return new InputError(`Column ${quoted(name)} holds ${HOLDS[type]}, so it cannot take ${quoted(text)}.`);
}

function typeOf(value: NonNullable<CellValue>): ColumnType {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'integer' : 'number';
  return typeof value === 'string' ? 'text' : 'boolean';
}

/** Whole numbers may widen to fractions, but a slip of the hand must not turn numbers into text. */
function typeAfter({ cells, blank }: ColumnEdit, old?: StoredColumn): ColumnType {
  let type = old?.type ?? (blank === false ? 'boolean' : undefined);
  for (const value of cells.values()) {
    if (value === null) continue;
    type = commonType(type ?? typeOf(value), typeOf(value));
    if (old && type === 'text' && old.type !== 'text') {
      throw refusal(old, String(value));
    }
  }
  return type ?? 'text';
}

/** The graph with some cells of one column changed, and the same shape. A new column counts as data. */
export async function withCells(
  graph: Graph,
  side: Side,
  edit: ColumnEdit,
  signal: AbortSignal,
): Promise<Graph> {
  const { name, cells, blank } = edit;
  if (KEY_NAMES[side].includes(name.toLowerCase())) {
    throw new InputError(`The ${quoted(name)} of ${side} cannot be changed. Remove and add them instead.`);
  }
  const { store } = graph;
  const old = graph.findColumn(side, name);
  const type = typeAfter(edit, old);
  const changed = await store.tableFromArrays({
    item: Int32Array.from(cells.keys()),
    value: Array.from(cells.values(), (value) => (value === null ? null : String(value))),
  });
  const base = old?.table ?? (side === 'nodes' ? graph.ids.table : graph.ends);
  const unchanged = old ? widened(`base.${old.field}`, old.type, type) : `${blank}::${SQL_TYPES[type]}`;
  const table = await store.tableFromQuery(
    `SELECT if(changed.item IS NULL, ${unchanged}, changed.value::${SQL_TYPES[type]}) AS c0
     FROM ${base} base LEFT JOIN ${changed} changed ON changed.item = base.rowid ORDER BY base.rowid`,
    signal,
  );
  await store.drop(changed);
  return graph.withColumns(side, [{ name, title: name, origin: 'file', ...old, type, table, field: 'c0' }]);
}

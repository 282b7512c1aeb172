import { InputError } from '@/engine/core/errors';
import { quoted, suggestion } from '@/engine/core/words';
import { asText } from '@/engine/store/casts';
import { type ColumnType, SQL_TYPES, type StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import type { Store } from '@/engine/store/store';
import { collectionOf, keyOf } from '@/server/analytics/collections/rows';
import type { AttributeType, LoadRequest } from '@/server/analytics/requests';

/** The attributes that a load asks for. Without a type, the values decide. */
export type Wanted = Map<string, AttributeType>;

/** SQL for what an id tells of its vertex. These attributes need no loading. */
export const FROM_ID = new Map<string, (id: string) => string>([
  ['@id', (id) => id],
  ['_id', (id) => id],
  ['_key', keyOf],
  ['@collectionname', collectionOf],
  ['@collection_name', collectionOf],
]);

interface Conversion {
  type: ColumnType;
  expected: string;
  /** SQL for whether some text is such a value. */
  fits(text: string): string;
}

function whole(pattern: string, expected: string): Conversion {
  const fits = (text: string) =>
    `regexp_full_match(${text}, '${pattern}') AND TRY_CAST(${text} AS BIGINT) IS NOT NULL`;
  return { type: 'integer', expected, fits };
}

const STRING: Conversion = { type: 'text', expected: 'text', fits: () => 'true' };
const FLOAT: Conversion = {
  type: 'number',
  expected: 'a number',
  fits: (text) => `isfinite(TRY_CAST(${text} AS DOUBLE))`,
};
const INTEGER = whole('[+-]?[0-9]+', 'an integer');
const UNSIGNED = whole('[+]?[0-9]+', 'an unsigned integer');

const CONVERSIONS: Partial<Record<AttributeType, Conversion>> = {
  string: STRING,
  float: FLOAT,
  f64: FLOAT,
  integer: INTEGER,
  i64: INTEGER,
  unsigned: UNSIGNED,
  u64: UNSIGNED,
};

export function wantedAttributes(
  request: Pick<LoadRequest, 'vertex_attributes' | 'vertex_attribute_types'>,
): Wanted {
  const wanted: Wanted = new Map();
  for (const [index, attribute] of request.vertex_attributes.entries()) {
    const { name, data_type } = typeof attribute === 'string' ? { name: attribute } : attribute;
    if (!FROM_ID.has(name)) wanted.set(name, data_type ?? request.vertex_attribute_types[index] ?? '');
  }
  return wanted;
}

export const missingAttribute = (name: string, names: readonly string[]) =>
  new InputError(`No vertex has the attribute ${quoted(name)}.${suggestion(name, names)}`);

/** A column's values worked out anew, row by row. */
export async function derivedColumn(
  store: Store,
  from: StoredColumn,
  type: ColumnType,
  value: (field: string) => string,
): Promise<StoredColumn> {
  const table = await store.tableFromQuery(
    `SELECT (${value(from.field)})::${SQL_TYPES[type]} AS c0 FROM ${from.table}`,
  );
  return { ...from, type, table, field: 'c0' };
}

/** The column in the type that was asked for. A value that is not of that type is an error. */
export async function converted(
  graph: Graph,
  column: StoredColumn,
  type: AttributeType,
): Promise<StoredColumn> {
  const conversion = CONVERSIONS[type];
  if (!conversion) return column;
  const text = (field: string) => asText(field, column.type);
  const cell = text(`given.${column.field}`);
  const [misfit] = await graph.database.rows(
    `SELECT ${cell} AS value, ids.${graph.ids.field} AS id
     FROM ${column.table} given POSITIONAL JOIN ${graph.ids.table} ids
     WHERE ${cell} IS NOT NULL AND (${conversion.fits(cell)}) IS NOT TRUE LIMIT 1`,
  );
  if (!misfit) return derivedColumn(graph.store, column, conversion.type, text);
  throw new InputError(
    `The attribute ${quoted(column.name)} of ${quoted(String(misfit.id))} is ${quoted(String(misfit.value))}, which is not ${conversion.expected}.`,
  );
}

export type Side = 'nodes' | 'edges';

/** Only steps make a `list`. It is stored as JSON text, and read back as an array. */
export type ColumnType = 'text' | 'integer' | 'number' | 'boolean' | 'list';

export const SQL_TYPES: Record<ColumnType, string> = {
  text: 'VARCHAR',
  integer: 'BIGINT',
  number: 'DOUBLE',
  boolean: 'BOOLEAN',
  list: 'VARCHAR',
};

/** The names that every node or edge has, which no attribute may take. */
export const KEY_NAMES: Record<Side, readonly string[]> = { nodes: ['id'], edges: ['source', 'target'] };

/** What a format or a step knows of how a column is best drawn. It goes wherever the column goes. */
export interface ColumnLook {
  /** A fixed colour, 0xRRGGBB, for each value of a text column. A file's node column with these colours the picture. */
  colors?: Record<string, number>;
  /** The nodes with one of these values are drawn as boxes. */
  boxes?: string[];
  /** Each value is a JSON list, and is shown as its members. Unlike a `list`, it is edited and exported as text. */
  isList?: boolean;
  /** The automatic layout follows the last `x` and `y`, and draws the edges faintly where they were before. */
  position?: 'x' | 'y' | 'x before' | 'y before';
  /** What the automatic layout becomes if there are no positions, as `{ kind: 'layered' }`. */
  layout?: { kind: string } & Record<string, string | number | boolean>;
}

/**
 * What a file's node column was seen to hold when it was read: `names` under a heading like `station_name`,
 * mere `codes` under one like `name`, or `some classes`, which are a few values with many gaps.
 */
export type Contents = 'names' | 'codes' | 'some classes';

/** An attribute or a result, as users know it. */
export interface ColumnInfo {
  name: string;
  /** For legends and the inspector: "PageRank" for `pagerank`. */
  title: string;
  type: ColumnType;
  origin: 'file' | 'step';
  look?: ColumnLook;
  holds?: Contents;
}

/**
 * Where a column's values are. Weft makes up both names, so users' text never enters this SQL. The
 * table never changes, and its `rowid` is the number of the node or edge.
 */
export interface Place {
  table: string;
  field: string;
}

/** What a reader knows of a node column beyond its values. It goes wherever the column goes. */
export interface ColumnTraits {
  /** Each value is a JSON list of the neighbours that its node cannot be without. */
  listsNeeds?: boolean;
  /** What the file says of the whole graph, for its format's writer. */
  preamble?: string;
}

export type StoredColumn = ColumnInfo & Place & ColumnTraits;

/** A value per node or edge. NaN is a missing number, and a Uint8Array holds booleans. */
export type ColumnValues = Int32Array | Float64Array | Uint8Array | readonly (string | null)[];

export interface NewColumn extends Omit<ColumnInfo, 'type'> {
  values: ColumnValues;
  /** Follows from `values` unless given: say `integer` for whole numbers with gaps. */
  type?: ColumnType;
}

export function typeOfValues(values: ColumnValues): ColumnType {
  if (values instanceof Int32Array) return 'integer';
  if (values instanceof Float64Array) return 'number';
  return values instanceof Uint8Array ? 'boolean' : 'text';
}

export const isNumeric = ({ type }: Pick<ColumnInfo, 'type'>): boolean =>
  type === 'number' || type === 'integer';

export function infoOf({ name, title, type, origin, look, holds }: ColumnInfo): ColumnInfo {
  return { name, title, type, origin, ...(look && { look }), ...(holds && { holds }) };
}

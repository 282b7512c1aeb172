import type { EdgeList } from '@/engine/graph/csr';
import type { ColumnType } from './columns';
import { sqlText } from './database';
import type { Store } from './store';

export interface AttributeInfo {
  name: string;
  /** What the file declares. Without it, the values decide. */
  type?: ColumnType;
  /** For a column that the file leaves unnamed: what to call it if it holds numbers. */
  nameIfNumeric?: string;
  /** Whether "1,234" is more likely a thousand and more than one and a bit. */
  commaGroupsDigits?: boolean;
  /** In a table, `\N` is how databases write a missing value. */
  isFromTable?: boolean;
}

export type StagedAttribute = AttributeInfo & { field: string };

/** The nodes and the edges' ends of a whole graph, numbered in order of first appearance. */
export interface NumberedEnds extends Omit<EdgeList, 'directed'> {
  /** The tables that a `Graph` has under these names. */
  ids: string;
  ends: string;
}

/** Nodes or edges as a file gave them: a table of text, in file order, with a value for every key. */
export interface Staged {
  table: string;
  /** The field of a node's id, or those of an edge's source and target. */
  keys: readonly string[];
  /** What the file calls them. */
  keyHeadings?: readonly string[];
  attributes: readonly StagedAttribute[];
  /** Of edges: what the file says of them all, if it does. */
  directed?: boolean;
  /** Of edges: a field in which "directed" or "undirected" overrules that for one edge. */
  directionField?: string;
  /** Of edges: stands in for the keys, which are then null. Without attributes the table has no rows. */
  numbered?: NumberedEnds;
}

export const fieldAt = (index: number): string => `c${index}`;

/** A table of text fields c0, c1, … that gains fields as a file reveals them. */
export class StagingTable {
  readonly name: string;
  private width = 0;

  constructor(private readonly store: Store) {
    this.name = store.newTable();
  }

  /** Creates the table on first use. */
  async widen(width: number): Promise<void> {
    if (width <= this.width) return;
    const added = Array.from(
      { length: width - this.width },
      (_, at) => `${fieldAt(this.width + at)} VARCHAR`,
    );
    const statements =
      this.width === 0
        ? [`CREATE TABLE ${this.name} (${added.join(', ')})`]
        : added.map((field) => `ALTER TABLE ${this.name} ADD COLUMN ${field}`);
    this.width = width;
    await this.store.database.run(statements.join('; '));
  }

  async append(columns: readonly (readonly (string | null)[])[]): Promise<void> {
    await this.widen(columns.length);
    await this.store.database.append(this.name, columns);
  }

  async appendBlanks(count: number, signal: AbortSignal): Promise<void> {
    await this.store.database.run(
      `INSERT INTO ${this.name} (${fieldAt(0)}) SELECT NULL FROM range(${count})`,
      signal,
    );
  }

  /** Appends UTF-8 rows of exactly `width` fields, in strict comma-separated form with LF line ends. */
  async appendCsv(bytes: Uint8Array, width: number, signal: AbortSignal): Promise<void> {
    await this.widen(width);
    const columns = Array.from({ length: width }, (_, index) => `${fieldAt(index)}: 'VARCHAR'`);
    const room = bytes.length + 1024;
    const file = await this.store.database.stage(bytes);
    const insert = `INSERT INTO ${this.name} SELECT * FROM read_csv(${sqlText(file.path)},
      columns = {${columns.join(', ')}}, auto_detect = false, header = false, delim = ',', quote = '"',
      escape = '"', new_line = '\\n', compression = 'none', parallel = false,
      max_line_size = ${room}, buffer_size = ${room + 1})`;
    await this.store.database.run(insert, signal).finally(() => file.remove());
  }
}

/** SQL for whether an edge is directed: true, false, or null where nothing says. */
export function directionSql({ directed, directionField }: Staged): string {
  const usual = `${directed ?? 'NULL'}::BOOLEAN`;
  if (!directionField) return usual;
  return `CASE lower(${directionField}) WHEN 'directed' THEN true WHEN 'undirected' THEN false ELSE ${usual} END`;
}

/** Matches attributes of different files by name. Within one file, equal names stay apart. */
function alignAttributes(parts: readonly Staged[]) {
  const aligned = new Map<string, { info: AttributeInfo; fields: string[] }>();
  for (const [index, part] of parts.entries()) {
    for (const { field, ...info } of part.attributes) {
      let key = info.name.toLowerCase();
      while (aligned.get(key)?.fields[index]) key += '\0';
      const entry = aligned.get(key) ?? { info, fields: [] };
      if (entry.info.type !== info.type) entry.info = { ...entry.info, type: undefined };
      entry.fields[index] = field;
      aligned.set(key, entry);
    }
  }
  return [...aligned.values()];
}

/** The parts' rows, one part after another, in one table. */
export async function concatenate(
  store: Store,
  parts: readonly Staged[],
  signal: AbortSignal,
): Promise<Staged> {
  if (parts.length === 1) return parts[0];
  const aligned = alignAttributes(parts);
  const selects = parts.map((part, index) => {
    const fields = [
      ...part.keys.map((field, key) => `${field} AS k${key}`),
      ...aligned.map(({ fields }, at) => `${fields[index] ?? 'NULL::VARCHAR'} AS ${fieldAt(at)}`),
      `CASE ${directionSql(part)} WHEN true THEN 'directed' WHEN false THEN 'undirected' END AS direction`,
    ];
    return `SELECT ${fields.join(', ')} FROM ${part.table}`;
  });
  const table = await store.tableFromQuery(selects.join(' UNION ALL '), signal);
  for (const part of parts) await store.drop(part.table);
  return {
    table,
    keys: parts[0].keys.map((_, key) => `k${key}`),
    attributes: aligned.map(({ info }, at) => ({ ...info, field: fieldAt(at) })),
    directed: parts.find((part) => part.directed !== undefined)?.directed,
    directionField: 'direction',
  };
}

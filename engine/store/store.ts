import { isNumeric, type NewColumn, SQL_TYPES, type StoredColumn, typeOfValues } from './columns';
import type { BulkColumn, Database } from './database';
import { RecentArrays } from './recent-arrays';
import { secretName } from './secret-name';

function bulkType(column: BulkColumn): string {
  if (column instanceof Int32Array) return 'INTEGER';
  return column instanceof Float64Array ? 'DOUBLE' : 'VARCHAR';
}

/** Owns the database's tables: names them, fills them, and drops those that nothing uses any more. */
export class Store {
  private readonly tables = new Set<string>();
  readonly recent = new RecentArrays();

  constructor(readonly database: Database) {}

  /** A name for a table that the caller will create. `keepOnly` clears up after it, even on failure. */
  newTable(): string {
    const table = `t${secretName()}`;
    this.tables.add(table);
    return table;
  }

  async tableFromQuery(select: string, signal?: AbortSignal): Promise<string> {
    const table = this.newTable();
    await this.database.run(`CREATE TABLE ${table} AS ${select}`, signal);
    return table;
  }

  tableFromArrays(fields: Record<string, BulkColumn>): Promise<string> {
    const definitions = Object.entries(fields).map(([field, column]) => `${field} ${bulkType(column)}`);
    return this.filledTable(definitions, Object.values(fields));
  }

  /** Stores columns of equal length in a table of their own. Their arrays must not change afterwards. */
  async addColumns(columns: readonly NewColumn[]): Promise<StoredColumn[]> {
    if (columns.length === 0) return [];
    const described = columns.map(({ values, type = typeOfValues(values), ...info }, index) => ({
      ...info,
      type,
      field: `c${index}`,
    }));
    const table = await this.filledTable(
      described.map(({ field, type }) => `${field} ${SQL_TYPES[type]}`),
      columns.map(({ values }) => (values instanceof Uint8Array ? new Int32Array(values) : values)),
    );
    const stored = described.map((column) => ({ ...column, table }));
    for (const [index, { values }] of columns.entries()) {
      const areNumbers = values instanceof Int32Array || values instanceof Float64Array;
      if (areNumbers && isNumeric(stored[index])) this.recent.keep(stored[index], values);
    }
    return stored;
  }

  private async filledTable(definitions: string[], columns: BulkColumn[]): Promise<string> {
    const table = this.newTable();
    await this.database.run(`CREATE TABLE ${table} (${definitions.join(', ')})`);
    await this.database.append(table, columns);
    return table;
  }

  tableNames(): Set<string> {
    return new Set(this.tables);
  }

  async drop(table: string): Promise<void> {
    this.tables.delete(table);
    this.recent.forget(table);
    await this.database.run(`DROP TABLE IF EXISTS ${table}`);
  }

  async keepOnly(wanted: ReadonlySet<string>): Promise<void> {
    for (const table of [...this.tables]) {
      if (!wanted.has(table)) await this.drop(table);
    }
  }
}

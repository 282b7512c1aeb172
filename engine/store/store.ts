import { type NewColumn, SQL_TYPES, type StoredColumn, typeOfValues } from './columns';
import type { BulkColumn, Database } from './database';
import { secretName } from './secret-name';

function bulkType(column: BulkColumn): string {
  if (column instanceof Int32Array) return 'INTEGER';
  return column instanceof Float64Array ? 'DOUBLE' : 'VARCHAR';
}

/** Owns the database's tables: names them, fills them, and drops those that nothing uses any more. */
export class Store {
  private readonly tables = new Set<string>();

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

  async tableFromArrays(fields: Record<string, BulkColumn>): Promise<string> {
    const table = this.newTable();
    const definitions = Object.entries(fields).map(([field, column]) => `${field} ${bulkType(column)}`);
    await this.database.run(`CREATE TABLE ${table} (${definitions.join(', ')})`);
    await this.database.append(table, Object.values(fields));
    return table;
  }

  /** Stores columns of equal length in a table of their own. */
  async addColumns(columns: readonly NewColumn[]): Promise<StoredColumn[]> {
    if (columns.length === 0) return [];
    const raw: Record<string, BulkColumn> = {};
    const expressions: string[] = [];
    let isReady = true;
    const described = columns.map(({ values, type = typeOfValues(values), ...info }, index) => {
      const field = `c${index}`;
      raw[field] = values instanceof Uint8Array ? Int32Array.from(values) : values;
      const hasGaps = values instanceof Float64Array && values.includes(Number.NaN);
      if (hasGaps || bulkType(raw[field]) !== SQL_TYPES[type]) isReady = false;
      const present = hasGaps ? `nullif(${field}, 'NaN'::DOUBLE)` : field;
      expressions.push(`${present}::${SQL_TYPES[type]} AS ${field}`);
      return { ...info, type, field };
    });
    const rawTable = await this.tableFromArrays(raw);
    if (isReady) return described.map((column) => ({ ...column, table: rawTable }));
    const table = await this.tableFromQuery(`SELECT ${expressions.join(', ')} FROM ${rawTable}`);
    await this.drop(rawTable);
    return described.map((column) => ({ ...column, table }));
  }

  tableNames(): Set<string> {
    return new Set(this.tables);
  }

  async drop(table: string): Promise<void> {
    this.tables.delete(table);
    await this.database.run(`DROP TABLE IF EXISTS ${table}`);
  }

  async keepOnly(wanted: ReadonlySet<string>): Promise<void> {
    for (const table of [...this.tables]) {
      if (!wanted.has(table)) await this.drop(table);
    }
  }
}

export type Value = string | number | boolean | null | Value[];
export type Row = Record<string, Value>;

export type NumberArray = Int32Array | Float64Array;

/** Becomes an INTEGER, DOUBLE or VARCHAR column. */
export type BulkColumn = NumberArray | readonly (string | null)[];

export interface StagedFile {
  /** What SQL's file readers call it. Weft makes this name up; it is never a user's. */
  path: string;
  remove(): Promise<void>;
}

/** DuckDB, as little of it as the engine needs. Calls may overlap, so nothing may rely on TEMP objects. */
export interface Database {
  run(sql: string, signal?: AbortSignal): Promise<void>;
  /** Every kind of number arrives as a JavaScript number, and dates as text. Cast a list to text, too. */
  rows(sql: string, parameters?: readonly (string | number)[]): Promise<Row[]>;
  /** Copies a result without nulls into arrays of its length: INTEGER to Int32Array, DOUBLE to Float64Array. */
  fill(sql: string, into: readonly NumberArray[]): Promise<void>;
  /** Appends rows, given as columns of equal length, casting them to the table's types. NaN becomes NULL. */
  append(table: string, columns: readonly BulkColumn[]): Promise<void>;
  /** Makes bytes readable by SQL, which can reach no other file. The caller gives up the array. */
  stage(bytes: Uint8Array): Promise<StagedFile>;
  close(): Promise<void>;
}

/** The mask that DuckDB and Arrow both use: a bit per row, set where it has a value. Nothing if all have one. */
export function validityOf(
  values: Float64Array,
): { bits: Uint8Array<ArrayBuffer>; nullCount: number } | undefined {
  const bits = new Uint8Array(8 * Math.ceil(values.length / 64));
  let nullCount = 0;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) nullCount++;
    else bits[row >> 3] |= 1 << (row & 7);
  }
  return nullCount > 0 ? { bits, nullCount } : undefined;
}

/** Run once on a new database. After it, SQL can reach only staged files, and cannot undo that. */
export function lockdownSql(stagingFolder: string): string {
  return `
    SET autoinstall_known_extensions = false;
    SET autoload_known_extensions = false;
    SET allowed_directories = [${sqlText(stagingFolder)}];
    SET enable_external_access = false;
    SET lock_configuration = true;`;
}

export function sqlText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

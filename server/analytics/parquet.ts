/** Moves tables in and out of DuckDB as Parquet, which is how results travel between processes. */
import { readFile } from 'node:fs/promises';
import { type Database, type StagedFile, sqlText } from '@/engine/store/database';
import type { Store } from '@/engine/store/store';

/** The only kind of file that DuckDB may write is one that was staged for it. */
export async function writeParquet(
  database: Database,
  select: string,
  signal: AbortSignal,
): Promise<StagedFile> {
  const file = await database.stage(new Uint8Array());
  await database.run(`COPY (${select}) TO ${sqlText(file.path)} (FORMAT parquet)`, signal);
  return file;
}

export async function toParquet(
  database: Database,
  select: string,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const file = await writeParquet(database, select, signal);
  return readFile(file.path).finally(() => file.remove());
}

export async function fromParquet(store: Store, bytes: Uint8Array, signal: AbortSignal): Promise<string> {
  const file = await store.database.stage(bytes);
  const select = `FROM read_parquet(${sqlText(file.path)}, hive_partitioning = false)`;
  return store.tableFromQuery(select, signal).finally(() => file.remove());
}

export async function describeTable(database: Database, table: string) {
  const described = await database.rows(`DESCRIBE ${table}`);
  return described.map((row) => ({ name: row.column_name as string, sqlType: row.column_type as string }));
}

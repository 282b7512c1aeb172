import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';

/** A query's rows as another implementation writes them. The file passes through `folder`. */
export async function writtenByDuckDb(folder, query, settings = 'COMPRESSION snappy') {
  const path = join(folder, 'written.parquet');
  const instance = await DuckDBInstance.create();
  const duckdb = await instance.connect();
  await duckdb.run(`COPY (${query}) TO '${path}' (FORMAT parquet, ${settings})`);
  duckdb.closeSync();
  instance.closeSync();
  return readFileSync(path);
}

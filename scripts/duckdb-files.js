import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const duckdbDist = dirname(createRequire(import.meta.url).resolve('@duckdb/duckdb-wasm'));

const { version } = JSON.parse(readFileSync(join(duckdbDist, '../package.json'), 'utf8'));

/** Where the app serves DuckDB from. The version in the path lets browsers cache it for good. */
export const duckdbFolder = `duckdb/${version}`;

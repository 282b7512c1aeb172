// Fills public/ with what the app serves but the repository does not hold: DuckDB, samples and thumbnails.
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tsImport } from 'tsx/esm/api';
import { duckdbDist, duckdbFolder } from './duckdb-files.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const inPublic = (...parts) => join(root, 'public', ...parts);

for (const folder of ['duckdb', 'samples']) rmSync(inPublic(folder), { recursive: true, force: true });
for (const file of ['duckdb-eh.wasm', 'duckdb-browser-eh.worker.js']) {
  cpSync(join(duckdbDist, file), inPublic(duckdbFolder, file));
}

mkdirSync(inPublic('samples'));
const { writeSamples } = await tsImport('./samples/write.ts', import.meta.url);
await writeSamples(inPublic());

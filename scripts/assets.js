// Fills public/ with what the app serves but the repository does not hold: DuckDB, samples and thumbnails.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tsImport } from 'tsx/esm/api';
import { duckdbDist, duckdbFolder } from './duckdb-files.js';
import { withoutLinkingExports } from './lib/wasm-exports.js';

const root = fileURLToPath(new URL('..', import.meta.url));
/** @param {string[]} parts */
const inPublic = (...parts) => join(root, 'public', ...parts);

for (const folder of ['duckdb', 'samples']) rmSync(inPublic(folder), { recursive: true, force: true });

const [MODULE, LOADER] = ['duckdb-eh.wasm', 'duckdb-browser-eh.worker.js'];
const loader = readFileSync(join(duckdbDist, LOADER), 'utf8');
const module = withoutLinkingExports(readFileSync(join(duckdbDist, MODULE)), loader);
mkdirSync(inPublic(duckdbFolder), { recursive: true });
writeFileSync(inPublic(duckdbFolder, LOADER), loader);
writeFileSync(inPublic(duckdbFolder, MODULE), module);

mkdirSync(inPublic('samples'));
const { writeSamples } = await tsImport('./samples/write.ts', import.meta.url);
await writeSamples(inPublic());

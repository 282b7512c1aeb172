import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { copyFile, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { filesUnder } from './stamp.js';

const COMPRESSIBLE = /\.(html|js|css|json|txt|svg|wasm|graphml|csv)$/;
const MIN_BYTES = 1024;
/** Only files this large take long enough to be worth keeping between builds. */
const MIN_CACHED_BYTES = 2 ** 22;
const CACHE = 'node_modules/.cache/weft';

// Brotli's best quality would take minutes on DuckDB's module.
const params = { [constants.BROTLI_PARAM_QUALITY]: 6, [constants.BROTLI_PARAM_LGWIN]: 24 };
/** @type {Record<string, (bytes: Buffer) => Promise<Buffer>>} */
const COMPRESSORS = {
  '.br': (bytes) => promisify(brotliCompress)(bytes, { params }),
  '.gz': (bytes) => promisify(gzip)(bytes),
};

/**
 * @param {string} file
 * @param {Buffer} bytes
 * @param {string} suffix
 */
async function compress(file, bytes, suffix) {
  if (bytes.length < MIN_CACHED_BYTES) return writeFile(file + suffix, await COMPRESSORS[suffix](bytes));
  const cached = join(CACHE, createHash('sha256').update(bytes).digest('hex') + suffix);
  if (!existsSync(cached)) {
    await mkdir(CACHE, { recursive: true });
    await writeFile(`${cached}.part`, await COMPRESSORS[suffix](bytes));
    await rename(`${cached}.part`, cached);
  }
  await copyFile(cached, file + suffix);
}

/**
 * Writes a brotli and a gzip copy beside each file that gains from it.
 * @param {string} folder
 */
export async function precompress(folder) {
  for (const file of filesUnder(folder).filter((name) => COMPRESSIBLE.test(name))) {
    const bytes = await readFile(file);
    if (bytes.length < MIN_BYTES) continue;
    await Promise.all(Object.keys(COMPRESSORS).map((suffix) => compress(file, bytes, suffix)));
  }
}

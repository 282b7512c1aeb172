import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { filesUnder } from './stamp.js';

const RELEASE_TAG = /(<meta name="weft-release" content=")[^"]*/;
const UNLISTED = /^sw\.js$|\.(br|gz)$/;

/**
 * @param {string | Buffer} contents
 * @param {'base64' | 'hex'} encoding
 */
const hashOf = (contents, encoding) => createHash('sha256').update(contents).digest(encoding);

/** @param {string} folder */
function hashesUnder(folder) {
  const paths = filesUnder(folder).map((file) => relative(folder, file).replaceAll(sep, '/'));
  const listed = paths.filter((path) => !UNLISTED.test(path));
  return Object.fromEntries(listed.map((path) => [path, hashOf(readFileSync(join(folder, path)), 'base64')]));
}

/**
 * Names the site in `folder` after its contents, and writes the service worker that lists them.
 * @param {string} folder
 */
export async function sealRelease(folder) {
  const { build } = await import('esbuild');
  const bundle = await build({ entryPoints: ['workers/service.ts'], bundle: true, write: false });
  const code = bundle.outputFiles[0].text;
  const files = hashesUnder(folder);
  const id = hashOf(code + JSON.stringify(files), 'hex').slice(0, 16);
  const page = readFileSync(join(folder, 'index.html'), 'utf8').replace(RELEASE_TAG, (_, tag) => tag + id);
  files['index.html'] = hashOf(page, 'base64');
  writeFileSync(join(folder, 'index.html'), page);
  writeFileSync(join(folder, 'sw.js'), `const RELEASE = ${JSON.stringify({ id, files })};\n${code}`);
}

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from './project.js';
import { filesUnder } from './stamp.js';

const IMPORTED = /\b(?:from|import)[\s(]+['"]((?:@[\w.-]+\/)?\w[\w.-]*)['"/]/g;
const LICENCE_FILE = /^(licen[sc]e|notice|copying)/i;

/**
 * The development dependencies that this code imports, since those are the ones that get bundled.
 * @param {string[]} sources
 */
function bundledPackages(sources) {
  const { devDependencies } = readJson('package.json');
  return sources
    .flatMap(filesUnder)
    .filter((file) => /(?<!\.test)\.(tsx?|js|css)$/.test(file))
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(IMPORTED)].map(([, name]) => name))
    .filter((name) => name in devDependencies);
}

/**
 * The folders of these packages and of all that they depend on.
 * @param {string[]} names
 */
function foldersOf(names) {
  const folders = new Set(names.map((name) => join('node_modules', name)));
  // A set's loop also visits what is added during it.
  for (const folder of folders) {
    for (const name of Object.keys(readJson(join(folder, 'package.json')).dependencies ?? {})) {
      const found = [join(folder, 'node_modules', name), join('node_modules', name)].find(existsSync);
      if (found && !name.startsWith('@types/')) folders.add(found);
    }
  }
  return [...folders].sort();
}

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license = 'see below', author } = readJson(join(folder, 'package.json'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  const by = author ? `, by ${author.name ?? author}` : '';
  return [`${name} ${version} (${license})${by}`, ...texts].join('\n\n');
}

/**
 * Bundling drops the libraries' licences, so this puts them beside the bundle.
 * @param {string} output
 * @param {string[]} sources
 * @param {string[]} otherPackages
 */
export function writeNotices(output, sources, otherPackages = []) {
  const notices = foldersOf([...bundledPackages(sources), ...otherPackages]).map(noticeOf);
  const heading = 'Weft includes code or data from these packages, each under its own licence.';
  writeFileSync(join(output, 'licenses.txt'), `${[heading, ...notices].join(`\n\n${'-'.repeat(80)}\n`)}\n`);
}

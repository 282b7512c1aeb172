import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { writeNotices } from './notices.js';
import { portablePage } from './portable-page.js';
import { precompress } from './precompress.js';
import { binOf, runNode, TO_STDERR } from './project.js';
import { sealRelease } from './release.js';
import { buildIfStale, filesUnder } from './stamp.js';

const output = 'dist/web';
const SOURCES = ['app', 'components', 'engine', 'workers'];
const SETTINGS = [
  'scripts',
  'next.config.js',
  'postcss.config.js',
  'postcss.config.mjs',
  'package-lock.json',
];
/** The parts of public/ that scripts/assets.js makes. */
const GENERATED = /^public[\\/](duckdb|samples)[\\/]/;
/** These would work only at the root of a host, and the app is one page. */
const NOT_FOUND_PAGES = ['404.html', '_not-found', '_not-found.html', '_not-found.txt'];

async function build() {
  console.error('Building the web app…');
  runNode(['scripts/assets.js'], TO_STDERR);
  runNode([binOf('next'), 'build'], TO_STDERR);
  writeNotices('out', [...SOURCES, 'scripts/samples'], ['next', 'react-dom', 'vega-datasets']);
  for (const name of NOT_FOUND_PAGES) rmSync(`out/${name}`, { recursive: true, force: true });
  writeFileSync('out/index.html', portablePage(readFileSync('out/index.html', 'utf8')));
  await sealRelease('out');
  await precompress('out');
  rmSync(output, { recursive: true, force: true });
  mkdirSync('dist', { recursive: true });
  renameSync('out', output);
}

export function buildWeb() {
  const inputs = [...SOURCES, ...SETTINGS, ...filesUnder('public').filter((file) => !GENERATED.test(file))];
  return buildIfStale({ inputs, output, build });
}

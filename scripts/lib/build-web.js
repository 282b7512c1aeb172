import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { writeNotices } from './notices.js';
import { precompress } from './precompress.js';
import { binOf, runNode, TO_STDERR } from './project.js';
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

async function build() {
  console.error('Building the web app…');
  runNode(['scripts/assets.js'], TO_STDERR);
  runNode([binOf('next'), 'build'], TO_STDERR);
  writeNotices('out', [...SOURCES, 'scripts/samples'], ['next', 'react-dom', 'vega-datasets']);
  await precompress('out');
  rmSync(output, { recursive: true, force: true });
  mkdirSync('dist', { recursive: true });
  renameSync('out', output);
}

export function buildWeb() {
  const inputs = [...SOURCES, ...SETTINGS, ...filesUnder('public').filter((file) => !GENERATED.test(file))];
  return buildIfStale({ inputs, output, build });
}

import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { layerRules } from './layers';
import { binOf } from './lib/project.js';

const foldersIn = (path) =>
  readdirSync(path, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));

const rules = `${JSON.stringify(layerRules(foldersIn('engine/toolkits').sort()))}\n`;

/** Lints these files alone under the project's rules, and returns those that break `rule`. */
function offenders(files, rule) {
  const root = mkdtempSync(join(tmpdir(), 'weft-layers-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const file of ['biome.json', 'tsconfig.json']) cpSync(file, join(root, file));
  const settings = { 'package.json': '{}', 'scripts/layers.generated.json': rules };
  for (const [path, text] of Object.entries({ ...files, ...settings })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const flags = ['--vcs-enabled=false', '--reporter=github', '--max-diagnostics=none'];
  const { stdout } = spawnSync(process.execPath, [binOf('@biomejs/biome', 'biome'), 'lint', ...flags], {
    cwd: root,
    encoding: 'utf8',
  });
  const errors = stdout.split('\n').filter((line) => line.startsWith('::error') && rule.test(line));
  return Object.keys(files).filter((path) => errors.some((line) => line.includes(`${path},`)));
}

/** A folder, something that it may import, and what it may not. */
const CASES = [
  ['app', '@/components/a', '@/cli/a', '@/node/a', 'node:fs'],
  ['components', '@/workers/session/a', '@/app/a', '@/server/a', '@/test/a', 'fs', '../a'],
  ['workers', '@/engine/report/a', '@/components/a', '@/node/a', 'node:fs', 'react'],
  ['cli', '@/server/a', '@/workers/a', '@/cluster/test/a', '@/bench/a', '@/scripts/a'],
  ['server', '@/workers/session/a', '@/workers/host/a', '@/cli/a', '@/cluster/test/a'],
  ['node', 'node:fs', '@/server/a', '@/cli/a', '@/workers/a', './../cli/a'],
  ['engine/report', '@/engine/recipe/a', '@/node/a', '@/engine/toolkits/grid/a', 'react', 'node:fs'],
  ['engine/recipe', '@/engine/pictures/a', '@/engine/report/a', '@/engine/toolkits/grid/a'],
  ['engine/pictures', '@/engine/scene/a', '@/engine/recipe/a'],
  ['engine/scene', '@/engine/operations/a', '@/engine/pictures/a', '@/engine/toolkits/grid/a'],
  ['engine/toolkits/grid', '@/engine/toolkits/grid/a', '@/engine/toolkits/factors/a', '@/engine/scene/a'],
  ['engine/operations', '@/engine/formats/a', '@/engine/toolkits/grid/a', '@/engine/scene/a'],
  ['engine/formats', '@/engine/store/a', '@/engine/operations/a', '@/engine/toolkits/grid/a'],
  ['engine/algorithms', '@/engine/graph/a', '@/engine/store/a', '@/engine/formats/a'],
  ['engine/store', '@/engine/graph/a', '@/engine/algorithms/a', '@/engine/formats/a'],
  ['engine/graph', '@/engine/parallel/a', '@/engine/store/a'],
  ['engine/parallel', '@/engine/core/a', '@/engine/graph/a', 'node:worker_threads'],
  ['engine/hosting', './a', '@/engine/parallel/a'],
  ['engine/core', './a', '@/engine/parallel/a', '@/test/a'],
];

test('the rules are those of the table (`npm run layers` renews them)', async () => {
  await expect(rules).toMatchFileSnapshot('./layers.generated.json');
});

test('the linter refuses an import against any layer, and no other', () => {
  const folders = CASES.map(([folder]) => folder);
  for (const name of foldersIn('engine')) expect(folders.join()).toContain(`engine/${name}`);

  const files = {};
  for (const [folder, allowed, ...refused] of CASES) {
    files[`${folder}/allowed.ts`] = `import '${allowed}';`;
    for (const [at, path] of refused.entries()) files[`${folder}/refused-${at}.ts`] = `import '${path}';`;
  }
  const refused = Object.keys(files).filter((path) => path.includes('refused'));
  expect(offenders(files, /noRestrictedImports|noNodejsModules/)).toEqual(refused);
});

test('the linter refuses a host’s globals in the engine, and only there', () => {
  const files = {
    'engine/scene/page.ts': 'export const a = document.title;',
    'engine/toolkits/grid/node.ts': 'export const a = process.pid;',
    'engine/core/anywhere.ts': 'export const a = performance.now();',
    'components/page.ts': 'export const a = document.title;',
  };
  expect(offenders(files, /noRestrictedGlobals/)).toEqual(Object.keys(files).slice(0, 2));
});

test('the linter refuses a cycle, even of types', () => {
  const files = {
    'engine/core/a.ts': "import { b } from './b';\nexport const a = () => b;",
    'engine/core/b.ts': "import { a } from '@/engine/core/a';\nexport const b = () => a;",
    'engine/core/c.ts': "import type { D } from './d';\nexport type C = { d: D };",
    'engine/core/d.ts': "import type { C } from './c';\nexport type D = { c: C };",
  };
  expect(offenders(files, /noImportCycles/)).toEqual(Object.keys(files));
});

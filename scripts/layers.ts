/** What each folder may import, and the linter's rules that follow from it. `npm run layers` writes them. */

/** The engine from the bottom up. A folder may import those on earlier lines, and not its neighbours. */
const ENGINE_LAYERS = [
  ['core', 'hosting'],
  ['parallel'],
  ['graph'],
  ['algorithms', 'store'],
  ['formats'],
  ['operations'],
  ['scene', 'toolkits'],
  ['pictures'],
  ['recipe'],
  ['report'],
].map((layer) => layer.map((name) => `engine/${name}`));

const HOSTS = {
  node: ['engine'],
  workers: ['engine'],
  server: ['engine', 'node', 'workers/session'],
  cli: ['engine', 'node', 'server'],
  components: ['engine', 'workers'],
  app: ['engine', 'components'],
};

const RUN_IN_NODE = ['node', 'server', 'cli'];
const DRAW = ['app', 'components'];
/** What a page, a worker or Node lacks, so that the engine, which runs in all three, cannot use it. */
const HOST_GLOBALS = `
  window document self location history navigator localStorage sessionStorage indexedDB caches
  crossOriginIsolated devicePixelRatio matchMedia requestAnimationFrame requestIdleCallback
  addEventListener postMessage importScripts Worker DOMParser XMLSerializer XMLHttpRequest FileReader
  Image OffscreenCanvas createImageBitmap Path2D
  process Buffer global require setImmediate __dirname __filename`
  .trim()
  .split(/\s+/);

const TOOLKITS = 'engine/toolkits';
const CATALOGUES = ['engine/formats/catalogue.ts', 'engine/operations/catalogue.ts'];

/** Patterns work as in .gitignore: a folder is let back in only if its parents are. */
function allBut(folders: string[]): string[] {
  const parents = folders.flatMap((folder) =>
    folder.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/')),
  );
  const allowed = new Set([...parents, ...folders.map((folder) => `${folder}/**`), 'package.json']);
  return ['@/**', ...[...allowed].map((path) => `!@/${path}`)];
}

function rulesFor(folder: string, imports: string[], files = `${folder}/**`) {
  const patterns = [
    {
      group: ['..', '../**', './../**'],
      message: 'Import from another folder through @/, so that the layers can be checked.',
    },
    {
      group: allBut([folder, ...imports]),
      message: 'Imports point down the layers; see docs/architecture.md.',
    },
  ];
  if (!DRAW.includes(folder)) {
    const group = ['react', 'react/**', 'react-dom', 'react-dom/**', 'next', 'next/**'];
    patterns.push({ group, message: 'Only app/ and components/ use React.' });
  }
  const rules = {
    style: { noRestrictedImports: { level: 'error', options: { patterns } } },
    correctness: { noNodejsModules: RUN_IN_NODE.includes(folder) ? 'off' : 'error' },
  };
  return { includes: [files, '!**/*.test.ts'], linter: { rules } };
}

function hostFreeEngine() {
  const reason = 'The engine runs on every host: take this from a `Host`.';
  const deniedGlobals = Object.fromEntries(HOST_GLOBALS.map((name) => [name, reason]));
  const rules = { style: { noRestrictedGlobals: { level: 'error', options: { deniedGlobals } } } };
  return { includes: ['engine/**', '!**/*.test.ts'], linter: { rules } };
}

function layersUnder(folder: string): string[] {
  const height = ENGINE_LAYERS.findIndex((layer) => layer.includes(folder));
  return ENGINE_LAYERS.slice(0, height)
    .flat()
    .filter((lower) => lower !== TOOLKITS);
}

/** Biome's overrides, of which the last that matches a file holds. `toolkits` are their folders' names. */
export function layerRules(toolkits: string[]) {
  const overrides = [
    hostFreeEngine(),
    ...Object.entries(HOSTS).map(([folder, imports]) => rulesFor(folder, imports)),
    ...ENGINE_LAYERS.flat().map((folder) => rulesFor(folder, layersUnder(folder))),
    ...toolkits.map((name) => rulesFor(`${TOOLKITS}/${name}`, layersUnder(TOOLKITS))),
    ...CATALOGUES.map((file) => {
      const folder = file.replace('/catalogue.ts', '');
      return rulesFor(folder, [...layersUnder(folder), TOOLKITS], file);
    }),
  ];
  return { overrides };
}

import { cpSync, rmSync } from 'node:fs';
import { writeNotices } from './notices.js';
import { readJson } from './project.js';
import { buildIfStale } from './stamp.js';

const output = 'dist/cli';
const FONT = '@expo-google-fonts/arimo';

/** zod's messages in fifty languages would be half of what each thread parses at start-up. */
const englishOnly = {
  name: 'english-only',
  setup({ onLoad }) {
    onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    }));
  },
};

/** How esbuild bundles anything of ours that runs in Node. */
export const nodeBundle = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  plugins: [englishOnly],
  external: Object.keys(readJson('package.json').dependencies),
  // Bundled CommonJS libraries still ask for Node's built-ins through `require`.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
};

async function build() {
  const esbuild = await import('esbuild');
  rmSync(output, { recursive: true, force: true });
  await esbuild.build({
    ...nodeBundle,
    entryPoints: {
      weft: 'cli/weft.ts',
      'kernel-thread': 'node/kernel-thread.ts',
      'engine-process': 'server/engines/main.ts',
      lifeline: 'server/engines/lifeline.ts',
    },
    outdir: output,
    splitting: true,
  });
  for (const weight of ['400Regular', '700Bold']) {
    cpSync(`node_modules/${FONT}/${weight}/Arimo_${weight}.ttf`, `${output}/Arimo_${weight}.ttf`);
  }
  for (const name of ['weft_cluster', 'requirements.txt', 'jars.txt']) {
    const filter = (path) => !path.endsWith('__pycache__');
    cpSync(`cluster/${name}`, `${output}/cluster/${name}`, { recursive: true, filter });
  }
  cpSync('server/analytics/computing/run_worker.py', `${output}/run_worker.py`);
  writeNotices(output, ['cli', 'engine', 'node', 'server', 'workers/session'], [FONT]);
}

export function buildCli() {
  const inputs = [
    'cli',
    'cluster',
    'engine',
    'node',
    'server',
    'workers',
    'scripts',
    'package.json',
    'package-lock.json',
    'tsconfig.json',
  ];
  return buildIfStale({ inputs, output, build });
}

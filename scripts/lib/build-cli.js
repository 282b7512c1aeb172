import { cpSync, readFileSync, rmSync } from 'node:fs';
import { writeNotices } from './notices.js';
import { readJson } from './project.js';
import { buildIfStale, filesUnder } from './stamp.js';
import { wholeEngine } from './whole-engine.js';

const output = 'dist/cli';
const FONT = '@expo-google-fonts/arimo';

/**
 * zod's messages in fifty languages would be half of what each thread parses at start-up.
 * @type {import('esbuild').Plugin}
 */
const englishOnly = {
  name: 'english-only',
  setup({ onLoad }) {
    onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    }));
  },
};

/**
 * How esbuild bundles anything of ours that runs in Node.
 * @satisfies {import('esbuild').BuildOptions}
 */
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

/** A thread starts with the pure kernels. The others come with the catalogues, which take twice as long to load. */
function threadEntry() {
  const pureKernels = ['engine/graph', 'engine/algorithms']
    .flatMap(filesUnder)
    .filter((file) => !file.endsWith('.test.ts') && readFileSync(file, 'utf8').includes('defineKernel('));
  const imports = [...pureKernels, 'node/kernel-thread.ts'].map(
    (file) => `import ${JSON.stringify(`./${file}`)};`,
  );
  return { contents: imports.join('\n'), resolveDir: process.cwd() };
}

async function build() {
  const esbuild = await import('esbuild');
  rmSync(output, { recursive: true, force: true });
  await esbuild.build({
    ...nodeBundle,
    entryPoints: {
      weft: 'cli/weft.ts',
      'engine-process': 'server/engines/main.ts',
      lifeline: 'server/engines/lifeline.ts',
    },
    plugins: [...nodeBundle.plugins, wholeEngine],
    outdir: output,
    splitting: true,
  });
  // Apart from the command, so that it shares no chunk with the rest of the engine.
  await esbuild.build({
    ...nodeBundle,
    stdin: threadEntry(),
    entryNames: 'kernel-thread',
    outdir: output,
    splitting: true,
  });
  for (const weight of ['400Regular', '700Bold']) {
    cpSync(`node_modules/${FONT}/${weight}/Arimo_${weight}.ttf`, `${output}/Arimo_${weight}.ttf`);
  }
  for (const name of ['weft_cluster', 'requirements.txt', 'jars.txt']) {
    cpSync(`cluster/${name}`, `${output}/cluster/${name}`, {
      recursive: true,
      filter: (path) => !path.endsWith('__pycache__'),
    });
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

// Builds the benchmark as the command is built, and runs it. Arguments are passed on.
import { spawnSync } from 'node:child_process';
import { buildCli, nodeBundle } from './lib/build-cli.js';
import { install } from './lib/install.js';

install();
await buildCli();
const { build } = await import('esbuild');
const entryPoints = { main: 'bench/main.ts', graphology: 'bench/core/peers/graphology.ts' };
await build({ ...nodeBundle, entryPoints, outdir: 'dist/bench' });
process.exitCode =
  spawnSync(process.execPath, ['dist/bench/main.js', ...process.argv.slice(2)], { stdio: 'inherit' })
    .status ?? 1;

// Builds the benchmark as the command is built, and runs it. Arguments are passed on.
import { spawnSync } from 'node:child_process';
import { buildCli, nodeBundle } from './lib/build-cli.js';
import { install } from './lib/install.js';

install();
await buildCli();
const { build } = await import('esbuild');
const outfile = 'dist/bench/main.js';
await build({ ...nodeBundle, entryPoints: ['bench/main.ts'], outfile });
process.exitCode =
  spawnSync(process.execPath, [outfile, ...process.argv.slice(2)], { stdio: 'inherit' }).status ?? 1;

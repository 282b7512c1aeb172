// Checks the Spark driver's Python, and runs it on a standalone cluster. Arguments go to Vitest.
import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { binOf, run, runNode } from './lib/project.js';
import { ensurePython } from './lib/python.js';
import { installOnDebian } from './lib/system.js';

runNode(['scripts/build.js', 'cli']);
if (!process.env.JAVA_HOME && spawnSync('java', ['-version']).status !== 0)
  installOnDebian(['default-jre-headless']);
const python = ensurePython('cluster/test/requirements.txt');
runNode(['dist/cli/weft.js', 'spark', 'setup']);

const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
const sparkPython = join(process.env.WEFT_SPARK_HOME || join(cache, 'weft/spark'), 'venv/bin/python');
/** @param {string[]} args */
const check = (...args) => run(python, ['-m', ...args], { cwd: 'cluster' });
check('ruff', 'check', '--no-cache');
check('ruff', 'format', '--no-cache', '--diff');
check('mypy', '--python-executable', sparkPython, '--cache-dir', '../.venv/mypy');
runNode([binOf('vitest'), 'run', '--config', 'cluster/test/vitest.config.js', ...process.argv.slice(2)]);

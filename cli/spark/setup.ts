import { spawnSync } from 'node:child_process';
import { printLines } from '@/cli/terminal/text';
import { InputError } from '@/engine/core/errors';
import { SPARK_DRIVER } from '@/node/installed';
import { checkJava, SparkHome } from './home';

const SYSTEM_PYTHON = process.env.PYTHON ?? (process.platform === 'win32' ? 'python' : 'python3');
const USABLE = 'import ensurepip, sys; sys.exit(not (3, 10) <= sys.version_info < (3, 14))';

function install(home: SparkHome): void {
  if (spawnSync(SYSTEM_PYTHON, ['-c', USABLE]).status !== 0) {
    throw new InputError(
      'Spark needs Python 3.10 to 3.13, with venv. Install it, or set PYTHON to its path.',
    );
  }
  function stage(what: string, program: string, args: string[]): void {
    console.error(`Installing ${what}…`);
    const { environment: env, driver: cwd } = home;
    if (spawnSync(program, args, { stdio: ['ignore', 2, 2], env, cwd }).status === 0) return;
    throw new InputError(`Could not install ${what}. The lines above say why.`);
  }
  const pipFlags = ['--quiet', '--no-compile', '--disable-pip-version-check', '--require-hashes'];
  stage('a Python environment', SYSTEM_PYTHON, ['-m', 'venv', home.venv]);
  stage('Spark (about 320 MB)', home.python, ['-m', 'pip', 'install', ...pipFlags, '-r', home.requirements]);
  stage('GraphFrames', home.python, ['-m', 'weft_cluster.fetch_jars', home.jarList, home.jarFolder]);
  home.markReady();
}

export function setUpSpark(): void {
  checkJava();
  const home = new SparkHome(SPARK_DRIVER);
  if (!home.isReady) install(home);
  printLines([`Spark is ready in ${home.folder}.`]);
}

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run, TO_STDERR } from './project.js';
import { installOnDebian } from './system.js';

const VENV = resolve('.venv');
const IS_WINDOWS = process.platform === 'win32';
const SYSTEM_PYTHON = process.env.PYTHON ?? (IS_WINDOWS ? 'python' : 'python3');
const USABLE = 'import ensurepip, sys; sys.exit(sys.version_info < (3, 11))';

const hasPython = () => spawnSync(SYSTEM_PYTHON, ['-c', USABLE]).status === 0;

/** The path of a Python that has the pinned packages of this requirements file. It lives in `.venv`. */
export function ensurePython(requirements = 'interop/requirements.txt') {
  const python = join(VENV, IS_WINDOWS ? 'Scripts/python.exe' : 'bin/python');
  const wanted = readFileSync(requirements, 'utf8');
  const stamp = join(VENV, requirements.replace(/\W/g, '-'));
  if (existsSync(python) && existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return python;

  if (!hasPython() && !(installOnDebian(['python3-venv']) && hasPython())) {
    console.error('This needs Python 3.11 or newer, with venv. Install it, or set PYTHON to its path.');
    process.exit(1);
  }
  console.error(`Installing ${requirements} into .venv…`);
  run(SYSTEM_PYTHON, ['-m', 'venv', VENV], TO_STDERR);
  const flags = ['--quiet', '--no-compile', '--disable-pip-version-check'];
  run(python, ['-m', 'pip', 'install', ...flags, '--requirement', requirements], TO_STDERR);
  writeFileSync(stamp, wanted);
  return python;
}

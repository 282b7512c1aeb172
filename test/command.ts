import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../dist/cli/weft.js', import.meta.url));

/** A new folder under `parent` that holds these files, and the built command set to run in it. */
export function commandIn(parent, files = {}, env = {}) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'command-'));
  const path = (name) => join(folder, name);
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  }

  const start = (...args) =>
    spawn(process.execPath, [COMMAND, ...args], { cwd: folder, env: { ...process.env, ...env } });

  async function weft(...args) {
    const child = start(...args);
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { status, stdout, stderr };
  }

  /** What `weft run --json --rows` prints, without the timings, which differ from run to run. */
  async function report(...args) {
    const { status, stdout, stderr } = await weft('run', ...args, '--json', '--rows');
    if (status !== 0) throw new Error(`weft exited with ${status}: ${stderr}`);
    return JSON.parse(stdout, (key, value) => (key === 'ms' ? undefined : value));
  }

  return { path, start, weft, report };
}

export const steps = (...texts) => texts.flatMap((step) => ['--step', step]);

/** A triangle with a tail, whose degrees are 2, 2, 3 and 1. */
export const KITE = 'source,target,weight\na,b,1\nb,c,2\nc,a,3\nc,d,4\n';

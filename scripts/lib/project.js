import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @import { SpawnSyncOptions } from 'node:child_process' */

const root = fileURLToPath(new URL('../..', import.meta.url));

// Every script names its files from the project's root.
process.chdir(root);
process.env.NEXT_TELEMETRY_DISABLED = '1';

/** @param {string} path */
export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/**
 * Runs a program in the foreground. When it fails, so does this script.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnSyncOptions} options
 */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { stdio: 'inherit', ...options });
  if (error) console.error(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * The script behind a package's command. The shims in node_modules/.bin need a shell on Windows.
 * @param {string} packageName
 */
export function binOf(packageName, command = packageName) {
  const folder = join(root, 'node_modules', packageName);
  const { bin } = readJson(join(folder, 'package.json'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/**
 * For a build's chatter, which must stay out of what `npm pack` prints for programs.
 * @type {SpawnSyncOptions}
 */
export const TO_STDERR = { stdio: ['ignore', 2, 2] };

/**
 * @param {string[]} args
 * @param {SpawnSyncOptions} [options]
 */
export const runNode = (args, options) => run(process.execPath, args, options);

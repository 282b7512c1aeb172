/** Where the build puts things. All of the command's code is in dist/cli, so these hold for every chunk. */
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { InputError } from '@/engine/core/errors';

export const KERNEL_THREAD = new URL('./kernel-thread.js', import.meta.url);
export const ENGINE_PROCESS = new URL('./engine-process.js', import.meta.url);
export const LIFELINE_THREAD = new URL('./lifeline.js', import.meta.url);
export const SPARK_DRIVER = fileURLToPath(new URL('./cluster', import.meta.url));
export const PYTHON_RUNNER = new URL('./run_worker.py', import.meta.url);

export const fontFiles = (): string[] =>
  ['Arimo_400Regular.ttf', 'Arimo_700Bold.ttf'].map((name) => fileURLToPath(new URL(name, import.meta.url)));

export function builtWebFolder(): string {
  const folder = fileURLToPath(new URL('../web', import.meta.url));
  if (existsSync(folder)) return folder;
  throw new InputError("The web app and its samples are not built yet. Run 'npm run build' first.");
}

import { execFileSync } from 'node:child_process';

/** Only Linux tells. `maxRSS` will not do, since a process inherits its parent's. */
const TELL_PEAK = `
  import { readFileSync } from 'node:fs';
  process.on('exit', () => {
    console.log('peak', /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
  });`;

/** Runs the built `weft`, for what it prints and the peak of its resident memory. */
export function runCommand(args: string[]): { output: string; peakBytes: number } {
  const preload = `data:text/javascript,${encodeURIComponent(TELL_PEAK)}`;
  const printed = execFileSync(process.execPath, ['--import', preload, 'dist/cli/weft.js', ...args], {
    encoding: 'utf8',
  });
  return {
    output: printed.replace(/^peak \d+$/gm, ''),
    peakBytes: 1024 * Number(/peak (\d+)\s*$/.exec(printed)?.[1]),
  };
}

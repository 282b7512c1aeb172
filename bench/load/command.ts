import { execFileSync } from 'node:child_process';

const TELL_PEAK = "process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS))";

/** Runs the built `weft`, for what it prints and the peak of its resident memory. */
export function runCommand(args: string[]): { output: string; peakBytes: number } {
  const command = ['--import', `data:text/javascript,${TELL_PEAK}`, 'dist/cli/weft.js', ...args];
  const printed = execFileSync(process.execPath, command, { encoding: 'utf8' });
  return {
    output: printed.replace(/^peak \d+$/gm, ''),
    peakBytes: 1024 * Number(/peak (\d+)\s*$/.exec(printed)?.[1]),
  };
}

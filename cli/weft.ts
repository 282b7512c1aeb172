#!/usr/bin/env node
import { CommanderError } from 'commander';
import { explain } from '@/engine/core/errors';
import { fileError } from '@/node/file-error';
import { UsageError } from './errors';
import { program } from './program';
import { plain } from './terminal/text';

/** Lets every exit listener tidy up, then dies of the signal: a plain exit would wait for a running query. */
function dieOf(signal: NodeJS.Signals): void {
  process.once('exit', () => {
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
  process.exit();
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has already said what was wrong.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    process.stderr.write(`${plain(explain(error))}\n`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, dieOf);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` that has seen enough is no fault.
  if (error.code !== 'EPIPE') fail(fileError('write to', 'standard output', error));
  process.exit();
});

await program.parseAsync().catch(fail);

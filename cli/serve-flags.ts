import type { Command } from 'commander';
import { DEFAULT_HOST, DEFAULT_PORT } from '@/server/address';
import { DEFAULT_LIMITS } from '@/server/settings';
import { MAX_THREADS, wholeNumber } from './whole-number';

const count = wholeNumber(1, 100_000);

export function addServeFlags(command: Command): Command {
  const { jobs, queue, graphs, body } = DEFAULT_LIMITS;
  return command
    .option(
      '--port <n>',
      `the port (default: the first free one from ${DEFAULT_PORT})`,
      wholeNumber(0, 65535),
    )
    .option('--host <host>', 'the address to listen on', DEFAULT_HOST)
    .option('--data <folder>', 'answer the engine API, and run analyses here, on the files in this folder')
    .optionsGroup('With --data:')
    .option('--token-file <file>', 'require the bearer token in this file (or set WEFT_TOKEN)')
    .option('--allow-python', 'let /v1/python run any code that a client sends, with your rights')
    .option(
      '--memory <MB>',
      "memory for all graphs and jobs (default: 3/4 of the machine's)",
      wholeNumber(1, 2 ** 30),
    )
    .option('--jobs <n>', `jobs that run at once (default: ${jobs})`, count)
    .option('--queue <n>', `jobs that may wait (default: ${queue})`, count)
    .option('--graphs <n>', `loaded graphs, and likewise recipes' results (default: ${graphs})`, count)
    .option('--body <MB>', `the size of a request (default: ${body})`, wholeNumber(1, 256))
    .option(
      '--threads <n>',
      'threads for each job (default: one per core, up to 16)',
      wholeNumber(1, MAX_THREADS),
    );
}

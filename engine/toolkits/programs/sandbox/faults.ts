import { InputError } from '@/engine/core/errors';
import { formatNumber } from '@/engine/core/words';
import type { Limits } from './limits';

/** The line is part of the sentence, since only that crosses from a worker. */
export function faultAt(line: number | undefined, sentence: string): InputError {
  return new InputError(line === undefined ? sentence : `Line ${line}: ${sentence}`);
}

/** Takes a message of `faultAt` apart again, for an editor. */
export function parseFault(message: string): { line: number; sentence: string } | undefined {
  const match = /^Line (\d+): (.*)$/s.exec(message);
  return match ? { line: Number(match[1]), sentence: match[2] } : undefined;
}

export const outOfTime = ({ seconds }: Limits) =>
  `The code ran past its time limit of ${formatNumber(seconds)} s. Look for an endless loop, or raise the limit.`;

export const outOfMemory = ({ megabytes }: Limits) =>
  `The code ran past its memory limit of ${formatNumber(megabytes)} MB. Keep less data, or raise the limit.`;

export const TOO_DEEP = 'The code nests too deeply. Look for endless recursion, or use a loop.';

export const NO_IMPORTS = 'The code cannot import anything. Put all that it needs in one file.';

import { InputError } from '@/engine/core/errors';

/** The line is part of the sentence, since only that crosses from a worker. */
export function faultAt(line: number | undefined, sentence: string): InputError {
  return new InputError(line === undefined ? sentence : `Line ${line}: ${sentence}`);
}

/** Takes a message of `faultAt` apart again, for an editor. */
export function parseFault(message: string): { line: number; sentence: string } | undefined {
  const match = /^Line (\d+): (.*)$/s.exec(message);
  return match ? { line: Number(match[1]), sentence: match[2] } : undefined;
}

export const TOO_DEEP = 'The code nests too deeply. Look for endless recursion, or use a loop.';

export const NO_IMPORTS = 'The code cannot import anything. Put all that it needs in one file.';

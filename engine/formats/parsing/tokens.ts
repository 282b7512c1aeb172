import type { Job } from '@/engine/core/job';
import type { SourceFile } from '@/engine/formats/source-file';

const LONGEST_TOKEN = 2 ** 24;
/** How far past a token's end a lexer may look. */
export const LOOKAHEAD = 4096;
const TOKENS_PER_DRAIN = 4096;
const [LF, CR, SPACE] = [10, 13, 32];

export interface Lexer {
  /** Where the token that starts here ends, or -1 if the text ends first. It never starts with a blank. */
  endOf(text: string, start: number): number;
  isComment(token: string): boolean;
}

export interface TokenHandler {
  /** A token comes as it was written, with any quotes. */
  take(token: string, line: number): void;
  /** Awaited now and then. */
  drain(): Promise<void>;
}

/** Where a sticky pattern's match at `start` ends, or -1. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

const REST_OF_LINE = /[^\r\n]*/y;

export const lineEnd = (text: string, start: number): number => matchEnd(REST_OF_LINE, text, start);

function blankEnd(text: string, start: number): number {
  let end = start;
  while (text.charCodeAt(end) <= SPACE) end++;
  return end;
}

function countLineBreaks(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) count++;
  }
  return count;
}

/** The first tokens of a text, to tell its format by. */
export function firstTokens(text: string, lexer: Lexer, count: number): string[] {
  const tokens: string[] = [];
  for (let start = blankEnd(text, 0); start < text.length && tokens.length < count; ) {
    const end = lexer.endOf(text, start);
    if (end < 0) break;
    const token = text.slice(start, end);
    if (!lexer.isComment(token)) tokens.push(token);
    start = blankEnd(text, end);
  }
  return tokens;
}

/** Streams a file's tokens through the handler. */
export async function readTokens(
  file: SourceFile,
  lexer: Lexer,
  handler: TokenHandler,
  job: Job,
): Promise<void> {
  let line = 1;
  let count = 0;

  /** Returns the end of the text, whose tokens the next piece may change. */
  async function scan(text: string, isLast: boolean): Promise<string> {
    const limit = isLast ? text.length : text.length - LOOKAHEAD;
    let start = 0;
    while (start < limit) {
      const isBlank = text.charCodeAt(start) <= SPACE;
      const end = isBlank ? Math.min(blankEnd(text, start), limit) : lexer.endOf(text, start);
      if (end < 0 || end > limit) break;
      if (!isBlank) {
        const token = text.slice(start, end);
        if (!lexer.isComment(token)) handler.take(token, line);
        if (++count % TOKENS_PER_DRAIN === 0) await handler.drain();
      }
      line += countLineBreaks(text, start, end);
      start = end;
    }
    return text.slice(start);
  }

  let rest = '';
  for await (const piece of file.text(job)) {
    rest = await scan(rest + piece, false);
    if (rest.length > LONGEST_TOKEN) {
      throw file.fault(line, 'the text that starts here runs on for over 16 million characters');
    }
  }
  if ((await scan(rest, true)) !== '') {
    throw file.fault(
      line,
      'the quote or comment that starts here is never closed. The file may be cut short',
    );
  }
  await handler.drain();
}

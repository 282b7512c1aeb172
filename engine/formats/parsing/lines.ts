import type { Job } from '@/engine/core/job';
import type { SourceFile } from '@/engine/formats/source-file';

const LONGEST_LINE = 2 ** 26;
const CHARACTERS_PER_DRAIN = 2 ** 14;
const LINE_BREAK = /\r\n|\r|\n/;

export interface LineHandler {
  take(text: string, line: number): void;
  /** Awaited now and then. */
  drain?(): Promise<void>;
}

/** The fields of a line that blanks separate. */
export const wordsOf = (text: string): string[] => text.match(/[^\s\p{Cc}]+/gu) ?? [];

/** Whether `headText` is the whole file. */
export const isAllInHead = (file: SourceFile): boolean => file.head.length === file.blob.size;

/** The whole lines at the start of a file, to tell its format by. */
export function firstLines(file: SourceFile): string[] {
  const lines = file.headText.split(LINE_BREAK);
  return isAllInHead(file) && lines.at(-1) !== '' ? lines : lines.slice(0, -1);
}

/** Streams a file's lines, blank ones too, through the handler. */
export async function readLines(file: SourceFile, handler: LineHandler, job: Job): Promise<void> {
  let line = 0;
  let rest = '';
  let endedInReturn = false;
  let undrained = 0;
  for await (const piece of file.text(job)) {
    const lines = (endedInReturn && piece.startsWith('\n') ? piece.slice(1) : piece).split(LINE_BREAK);
    endedInReturn = piece.endsWith('\r');
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    for (const text of lines) {
      handler.take(text, ++line);
      undrained += text.length;
      if (undrained < CHARACTERS_PER_DRAIN) continue;
      undrained = 0;
      await handler.drain?.();
    }
    if (rest.length > LONGEST_LINE) throw file.fault(line + 1, 'the line has over 67 million characters');
  }
  if (rest !== '') handler.take(rest, line + 1);
}

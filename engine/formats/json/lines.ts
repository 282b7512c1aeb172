/** JSON Lines: an object to a line, with nothing around them. */
import type { Job } from '@/engine/core/job';
import type { SourceFile } from '@/engine/formats/source-file';

const TWO_LINES = /^\s*\{.*\}[ \t\r]*\n\s*\{/;

/** Its name tells only where a single line would pass for ordinary JSON. */
function isJsonLines({ name, headText }: SourceFile): boolean {
  return TWO_LINES.test(headText) || (/\.(jsonl|ndjson)$/i.test(name) && /^\s*\{/.test(headText));
}

/** The lines keep their numbers, for messages. */
export async function* linesAsArray(file: SourceFile, job: Job): AsyncGenerator<string> {
  yield '[';
  let rest = '';
  for await (const piece of file.text(job)) {
    const end = piece.lastIndexOf('\n') + 1;
    if (end > 0) yield (rest + piece.slice(0, end)).replace(/\}[ \t\r]*\n/g, '},\n');
    rest = end > 0 ? piece.slice(end) : rest + piece;
  }
  yield `${rest}]`;
}

/** A file's text as one JSON document. */
export function documentText(file: SourceFile, job: Job): AsyncIterable<string> {
  return isJsonLines(file) ? linesAsArray(file, job) : file.text(job);
}
